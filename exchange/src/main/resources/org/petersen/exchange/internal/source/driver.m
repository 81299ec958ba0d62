function [values, header] = run_with(words)
    [o, p] = read_options(words);
    header = output_ids().';
    r = struct('t', 0, 'frozen', false, 'warned', [], 'rtol', o.rtol, 'tables', {{}});
    if ~isempty(o.samples)
        if @settles@
            error('--samples does not find a plant''s steady state. Run it once for each row, with --set.');
        end
        given = read_table(o.samples, p, false);
        values = zeros(size(given.cells, 1), numel(header));
        for k = 1:size(given.cells, 1)
            for c = 1:numel(given.names), p.(given.names{c}) = given.cells(k, c); end
            r = start_run(r, p, o.atol);
            values(k, :) = outputs(0, r.y, r.p);
        end
        return
    end
    r.tables = cellfun(@(file) read_table(file, p, true), o.input, 'UniformOutput', false);
    if ~isempty(r.tables) && isnan(o.duration)
        o.duration = r.tables{1}.times(end);
        if isnan(o.steps), o.steps = numel(r.tables{1}.times) - 1; end
    end
    if isnan(o.steps), o.steps = 100; end
    if isnan(o.duration), o.duration = double(~@settles@ && ~isempty(state_ids())); end
    for k = 1:numel(r.tables)
        at = r.tables{k}.times;
        % The last row counts for one more interval.
        if 2 * at(1) > at(2) || at(end) + 1.001 * (at(end) - at(end - 1)) < o.duration
            error('%s covers %g to %g, but the run 0 to %g.', o.input{k}, at(1), at(end), o.duration);
        end
    end
    r = start_run(r, p, o.atol);
    header = [{'time'}, header];
    values = zeros(1 + o.steps * (o.duration > 0), numel(header));
    for k = 1:size(values, 1)
        r = advance(r, o.duration * (k - 1) / o.steps);
        values(k, :) = [r.t; evaluate(@outputs, r, r.t, r.y)];
    end
end

function [o, p] = read_options(words)
    o = struct('duration', NaN, 'steps', NaN, 'rtol', @rtol@, 'atol', NaN, 'samples', '', 'input', {{}});
    p = default_settings();
    if mod(numel(words), 2), error('Each option needs a value. See the help of this function.'); end
    for k = 1:2:numel(words)
        words{k} = char(words{k});
        value = words{k + 1};
        switch words{k}
            case {'--duration', '--steps', '--rtol', '--atol'}
                o.(words{k}(3:end)) = finite_number(value, words{k});
            case '--input'
                o.input{end + 1} = char(value);
            case '--samples'
                o.samples = char(value);
            case '--set'
                parts = regexp(char(value), '^(.*)=(.*)$', 'tokens', 'once');
                if isempty(parts), error('--set %s: write ID=VALUE.', value); end
                setting = [with_id(parts{1}); with_header(parts{1})];
                if isempty(setting), error('--set %s: this is not among the settings.', value); end
                p.(setting{1, 3}) = finite_number(parts{2}, parts{1});
            otherwise
                error('%s is not an option. See the help of this function.', words{k});
        end
    end
    if isnan(o.atol), o.atol = o.rtol * (@atol@ / @rtol@); end
    if o.duration < 0 || o.steps < 1 || o.steps > floor(o.steps) || o.rtol <= 0 || o.atol <= 0
        error('--duration, --rtol and --atol must be above 0, and --steps a whole number from 1.');
    end
    if ~isempty(o.samples) && ~isempty(o.input), error('Give --samples or --input, not both.'); end
end

% The first of the two rows around a time, or of the nearest two.
function k = row_before(at, t)
    k = min(max(sum(at <= t), 1), numel(at) - 1);
end

% Time and inputs stand still on the way to the steady state.
function out = evaluate(formulas, r, t, y)
    p = r.p;
    for n = 1:numel(r.tables) * ~r.frozen
        given = r.tables{n};
        k = row_before(given.times, t);
        part = max(0, min(1, (t - given.times(k)) / (given.times(k + 1) - given.times(k))));
        values = given.cells(k, :) + part * (given.cells(k + 1, :) - given.cells(k, :));
        for c = 1:numel(values), p.(given.names{c}) = values(c); end
    end
    out = formulas(t * ~r.frozen, y, p);
end

function r = start_run(r, p, atol)
    [r.y, r.p] = set_up(p);
    % The absolute tolerance shrinks with states that are small.
    scale = min(abs(r.y), 1);
    largest = choose(any(scale), max(scale), 1);
    scale(scale <= 1e-10 * largest) = 1e-3 * largest;
    r.atol = atol * scale;
    list = event_table();
    r.was_true = reshape([list{:, 2}], [], 1);
    r.frozen = @settles@;
    if r.frozen
        % The start values are steady unless a setting was changed. Tight tolerances would rattle on a settler's
        % kinks, so the run is rough and Newton's method finds the digits.
        rtol = r.rtol;
        r.rtol = 1e-5;
        r.atol = 1e-7 * scale;
        r = fire_events(r);
        steady = all(abs(rates(0, r.y, r.p)) <= 1e-8 * (abs(r.y) + 1));
        span = 50;
        while ~steady
            if span > 1e5, error('No steady state was found.'); end
            before = r.y;
            r = advance(r, r.t + span);
            if all(abs(r.y - before) <= 1e-3 * abs(r.y) + 1e-5), [r, steady] = refine_root(r); end
            span = span * 1.5;
        end
        r.t = 0;
        r.rtol = rtol;
        r.atol = atol * scale;
        r = check_guards(r);
        r.frozen = false;
    end
    r = check_guards(fire_events(r));
end

% Moves to a root close by, if there is one. Each iteration is a long implicit Euler step.
function [r, found] = refine_root(r)
    y = r.y;
    found = false;
    for count = 1:50
        change = (speye(numel(y)) / 1000 - sparse(finite_jacobian(0, y, r.p))) \ rates(0, y, r.p);
        y = y + change;
        if ~all(abs(y - r.y) <= 1e-2 * abs(r.y) + 1e-4), return; end
        found = all(abs(change) <= 1e-8 * abs(y) + 1e-14);
        if found, r.y = y; return; end
    end
end

function r = check_guards(r)
    found = evaluate(@guards, r, r.t, r.y);
    for k = find(found(1:2:end).' ~= 0)
        if any(r.warned == k), continue; end
        list = guard_table();
        message = sprintf('%s (%g at t = %g). %s', list{k, 2}, found(2 * k), r.t, list{k, 3});
        if list{k, 1}, error('%s', message); end
        fprintf(2, 'warning: %s\n', message);
        r.warned(end + 1) = k;
    end
end

% Carries out those whose triggers have turned true, oldest first.
function r = fire_events(r)
    [list, targets] = event_table();
    if isempty(list), return; end
    queue = [];
    kept = zeros(size(targets, 1), 1);
    for count = 1:10000 + size(list, 1)
        holds = evaluate(@triggers, r, r.t, r.y) ~= 0;
        fresh = evaluate(@effects, r, r.t, r.y);
        fired = find(holds & ~r.was_true).';
        own = ismember(targets(:, 1), fired);
        kept(own) = fresh(own);
        r.was_true = holds;
        alive = holds | [list{:, 3}].';
        queue = [queue, fired];
        queue = reshape(queue(alive(queue)), 1, []);
        if isempty(queue), return; end
        next = queue(1);
        queue = queue(2:end);
        own = targets(:, 1) == next;
        r.y(targets(own, 2)) = choose(list{next, 4}, kept(own), fresh(own));
    end
    error('At t = %g, event ''%s'' recurs without end.', r.t, list{next, 1});
end

% The next row of a table, unless only rounding parts it from now or from the limit.
function limit = next_row(r, limit)
    for n = 1:numel(r.tables) * ~r.frozen
        at = r.tables{n}.times;
        k = row_before(at, r.t);
        near = 1e-4 * (at(k + 1) - at(k));
        limit = min([limit; at(at > r.t + near & at < limit - near)]);
    end
end

% The two neighbouring numbers around a change of the timed switches, or else the limit twice.
function [early, late] = bracket(r, late)
    before = evaluate(@timed_switches, r, r.t, r.y);
    same = @(t) isequaln(evaluate(@timed_switches, r, t, r.y), before);
    early = choose(same(late), late, r.t);
    middle = early + (late - early) / 2;
    while early < middle && middle < late
        if same(middle), early = middle; else, late = middle; end
        middle = early + (late - early) / 2;
    end
end

function J = finite_jacobian(t, y, p)
    J = full(jacobian(t, y, p));
    J(~isfinite(J)) = 0;  % as that of a root at 0
end

% Octave's own choice looks only at the slope, and fails where a state starts from rest.
function h = first_step(r, slope, first, span)
    allowed = r.atol + r.rtol * abs(r.y);
    h = min(1e-3 * span, 0.5 / max(abs(first) ./ allowed));
    bend = max(abs(slope(h, r.y + h * first) - first) ./ allowed) / h;
    h = min(h, 1 / sqrt(bend));
end

function r = advance(r, goal)
    while r.t < goal
        [stop, late] = bracket(r, next_row(r, goal));
        if ~isempty(r.y) && stop - r.t > 1e-13 * stop + 1e-100
            % The solver may look beyond the stop, and must not see a jump there.
            slope = @(s, y) evaluate(@rates, r, min(r.t + s, stop), y);
            first = slope(0, r.y);
            if ~all(isfinite(first)), error('At t = %g, a rate of change is not finite.', r.t); end
            options = odeset('RelTol', r.rtol, 'AbsTol', r.atol, 'InitialSlope', first, 'MaxStep', stop - r.t, ...
                'InitialStep', first_step(r, slope, first, stop - r.t), ...
                'Jacobian', @(s, y) evaluate(@finite_jacobian, r, min(r.t + s, stop), y));
            [reached, course] = ode15s(slope, [0, stop - r.t], r.y, options);
            if reached(end) < (1 - 1e-12) * (stop - r.t) || ~all(isfinite(course(end, :)))
                error('The solver failed at t = %g.', r.t + reached(end));
            end
            r.y = course(end, :).';
        end
        r.t = late;
        r = fire_events(r);
        if ~r.frozen, r = check_guards(r); end
    end
end
