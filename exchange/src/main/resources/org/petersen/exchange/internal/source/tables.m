function x = finite_number(x, place)
    % Alone, str2double would drop a decimal comma.
    if ~isnumeric(x), x = str2double(strrep(x, ',', ';')); end
    if ~(isreal(x) && all(isfinite(x))), error('%s: a value is not a number.', place); end
end

function setting = with_id(name)
    list = setting_table();
    setting = list(strcmp(list(:, 1), name), :);
end

function setting = with_header(name)
    list = setting_table();
    known = ~isempty(name) & ~cellfun('isempty', strfind(strcat(',', list(:, 5), ','), [',' name ',']));
    setting = choose(any(known), list(find(known, 1), :), with_id(name));
end

% The rows that are not empty, and the numbers of their lines.
function [rows, lines, separator] = read_cells(file)
    content = fileread(file);
    content = content(find(content < 128, 1):end);  % without a byte-order mark
    content(content > 127) = '?';  % in whatever encoding
    separators = sprintf(',;\t');
    [~, most] = max(arrayfun(@(c) sum(strtok(content, sprintf('\r\n')) == c), separators));
    separator = separators(most);
    quotes = content == '"';
    if any(quotes), content(mod(cumsum(quotes), 2) == 1 & content == separator) = '_'; end
    texts = regexp(content(~quotes), '\r\n|\r|\n', 'split');
    lines = unique([1, find(~cellfun('isempty', regexp(texts, '[^ \t,;]', 'once')))]);
    rows = regexp(texts(lines), separator, 'split');
end

% The place of the time, if there is one, and then of each setting, whose fields of p are the names.
function [places, names] = read_header(header, p, timed, file)
    [time, places, names, feeds] = deal([], [], {}, ~timed);
    for c = 1:numel(header)
        name = strtrim(header{c});
        setting = with_header(name);
        if timed && any(strcmp(name, {'time', 'Time', 't'}))
            if ~isempty(time), error('%s: ''time'' is given twice.', file); end
            time = c;
        elseif isempty(setting)
            if ~isempty(name), fprintf(2, 'warning: %s: the column ''%s'' is not used.\n', file, name); end
        else
            if timed && setting{4} == 0, error('%s: ''%s'' is not an input.', file, setting{1}); end
            if any(strcmp(names, setting{3})), error('%s: ''%s'' is given twice.', file, setting{1}); end
            names{end + 1} = setting{3};
            places(end + 1) = c;
            feeds = feeds || setting{4} == 2;
        end
    end
    if (timed && isempty(time)) || isempty(names)
        error(['%s: there is no column %s. The first line must name the columns, without units, between commas, ' ...
            'semicolons or tabs.'], file, choose(timed && isempty(time), '''time''', 'that means anything here'));
    end
    list = setting_table();
    for k = find([list{:, 4}] == 2 & feeds)
        if p.(list{k, 3}) ~= 0 && ~any(strcmp(names, list{k, 3}))
            error('%s: there is no column for ''%s''.', file, list{k, 1});
        end
    end
    places = [time, places];
end

function given = read_table(file, p, timed)
    [rows, lines, separator] = read_cells(file);
    [places, names] = read_header(rows{1}, p, timed, file);
    uneven = find(cellfun('length', rows) ~= numel(rows{1}), 1);
    if uneven, error('%s: line %d does not have %d cells.', file, lines(uneven), numel(rows{1})); end
    if numel(rows) < 2 + timed, error('%s: it has too few rows.', file); end
    cells = vertcat(rows{2:end});
    cells = cells(:, places);
    if separator == ';' && all(ismember('.,', [cells{:}]))
        error('%s: its numbers have both points and commas, and one of these may mark thousands.', file);
    end
    values = str2double(strrep(cells, ',', choose(separator == ';', '.', ';')));
    [c, k] = find((~isfinite(values) | imag(values) ~= 0).', 1);
    if k, error('%s: ''%s'' in line %d is not a number.', file, cells{k, c}, lines(k + 1)); end
    given = struct('times', values(:, 1:double(timed)), 'names', {names}, 'cells', values(:, 1 + timed:end));
    k = find(diff(given.times) <= 0, 1);
    if k, error('%s: the time does not rise in line %d.', file, lines(k + 2)); end
end

