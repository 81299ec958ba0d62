function x = finite_number(x, place)
    % Alone, str2double would drop a decimal comma.
    if ~isnumeric(x), x = str2double(strrep(x, ',', ';')); end
    if ~(isreal(x) && all(isfinite(x))), error('%s: a value is not a number.', place); end
end

function setting = find_setting(name)
    list = setting_table();
    known = ~isempty(name) & ~cellfun('isempty', strfind(strcat(',', list(:, 5), ','), [',' name ',']));
    found = [find(known); find(strcmp(list(:, 1), name))];
    setting = list(found(1:min(1, end)), :);
end

function given = read_table(file, p, timed)
    content = strrep(fileread(file), '"', '');
    content = content(find(content < 128, 1):end);  % without a byte-order mark
    cells = regexp(regexp(content, '[^\r\n]+', 'match'), ',', 'split');
    if numel(cells) < 2 + timed || any(cellfun('length', cells) ~= numel(cells{1}))
        error('%s: it has too few rows, or rows of different lengths.', file);
    end
    cells = vertcat(cells{:});
    given = struct('times', [], 'names', {{}}, 'cells', []);
    feeds = ~timed;
    for c = 1:size(cells, 2)
        name = strtrim(cells{1, c});
        setting = find_setting(name);
        if timed && any(strcmp(name, {'time', 't'}))
            given.times = finite_number(cells(2:end, c), file);
        elseif isempty(setting)
            fprintf(2, 'warning: %s: the column ''%s'' is not used.\n', file, name);
        elseif (timed && setting{4} == 0) || any(strcmp(given.names, setting{3}))
            error('%s: ''%s'' is not an input, or is given twice.', file, setting{1});
        else
            given.names{end + 1} = setting{3};
            given.cells(:, end + 1) = finite_number(cells(2:end, c), [file ', column ' name]);
            feeds = feeds || setting{4} == 2;
        end
    end
    if timed && (isempty(given.times) || any(diff(given.times) <= 0))
        error('%s: there is no column ''time'' that rises.', file);
    end
    if isempty(given.names), error('%s: no column means anything here.', file); end
    list = setting_table();
    for k = find([list{:, 4}] == 2 & feeds)
        if p.(list{k, 3}) ~= 0 && ~any(strcmp(given.names, list{k, 3}))
            error('%s: there is no column for ''%s''.', file, list{k, 1});
        end
    end
end

