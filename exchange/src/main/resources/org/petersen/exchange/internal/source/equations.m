function [result, header] = @name@(varargin)
% Written by Petersen, for MATLAB and Octave.
@heading@
%
% Prints the outputs as CSV, or returns them: [result, header] = @name@('--duration', 1).
% A plant starts from its steady state.
%   --set ID=VALUE    change a setting; repeatable
%   --input FILE      a CSV table of inputs over time, linear between rows; repeatable
%   --samples FILE    a CSV table of settings: give the outputs at the start for each row; not for a plant
%   --duration T      default: to the last row of the first table, or else 0 for a plant and 1 for a model
%   --steps N         give N + 1 rows; default: as many as that table has, or else 101
%   --rtol X  --atol X
% For a solver of your own, @name@('--functions') returns handles of the equations.
    if isequal(varargin, {'--functions'})
        result = struct('default_settings', @default_settings, 'set_up', @set_up, 'rates', @rates, ...
            'jacobian', @jacobian, 'outputs', @outputs, 'guards', @guards, ...
            'state_ids', @state_ids, 'output_ids', @output_ids);
        return
    end
    [values, header] = run_with(varargin);
    if nargout > 0
        result = values;
    else
        fprintf('%s\n', strjoin(header, ','));
        fprintf([strjoin(repmat({'%.17g'}, size(header)), ',') '\n'], values.');
    end
end

% Change values here, or with --set. A table can drive an INPUT. One that gives a FEED must give each that is not 0.
% Each row has the id, the value, the field of p, the kind, and the other headers under which a table may give it.
function list = setting_table()
    FIXED = 0; INPUT = 1; FEED = 2;
    list = reshape({
@settings@
    }, [], 5);
end

% The elements of y.
function list = state_ids()
    list = {
@states@
    };
end

% The elements of what outputs gives.
function list = output_ids()
    list = {
@columns@
    };
end

function p = default_settings()
    list = setting_table();
    p = struct();
    for k = 1:size(list, 1)
        p.(list{k, 3}) = list{k, 2};
    end
end

% The states at the start, and p with the constants. Call it after any change to a setting that is FIXED.
function [y, p] = set_up(p)
    y = zeros(@rates-count@, 1);
@set-up@
end

% The right-hand side.
function dydt = rates(t, y, p)
    dydt = zeros(@rates-count@, 1);
@rates@
end

function out = outputs(t, y, p)
    out = zeros(@outputs-count@, 1);
@outputs@
end

% Conditions under which the equations no longer hold: whether that is fatal, the subject, and advice.
function list = guard_table()
    list = {
@guard-table@
    };
end

% For each guard: whether it is violated, and the value that it is about.
function out = guards(t, y, p)
    out = zeros(@guards-count@, 1);
@guards@
end

% Events, with the meaning that SBML gives them: id, initially true, persistent, values from the trigger time.
% The targets are the event and the state of each element of what effects gives.
function [list, targets] = event_table()
    list = reshape({
@event-table@
    }, [], 4);
    targets = reshape([
@targets@
    ], [], 2);
end

function out = triggers(t, y, p)
    out = zeros(@triggers-count@, 1);
@triggers@
end

function out = effects(t, y, p)
    out = zeros(@effects-count@, 1);
@effects@
end

% A solver should start afresh wherever one of these changes. They use no state that moves.
function out = timed_switches(t, y, p)
    out = zeros(@timed-count@, 1);
@timed@
end

% The exact Jacobian, as a sparse matrix.
function J = jacobian(t, y, p)
    J = zeros(@jacobian-count@, 1);
@jacobian@
    J = compressed(J);
end

function J = compressed(entries)
    starts = [ ...
@row-starts@
    ];
    places = [ ...
@jacobian-columns@
    ];
    n = numel(starts) - 1;
    first = zeros(size(places));
    first(starts(1:n)) = 1;
    J = sparse(cumsum(first), places, entries.', n, n);
end

function x = choose(condition, x, alternative)
    if ~condition, x = alternative; end
end

% Unlike min and max, these pass NaN on.
function a = minimum(a, b)
    if ~(a < b || a ~= a), a = b; end
end

function a = maximum(a, b)
    if ~(a > b || a ~= a), a = b; end
end

% Exact, whereas rem rounds what is nearly a multiple.
function r = remainder(a, b)
    r = abs(a);
    b = abs(b);
    if ~(r < Inf && b > 0), r = NaN; end
    while r >= b
        part = b;
        while 2 * part <= r, part = 2 * part; end
        r = r - part;
    end
    if a < 0, r = -r; end
end

function q = quotient(a, b)
    q = round((a - remainder(a, b)) / b);
end

function x = gamma_of_next(x)
    x = choose(x < 0 && x == floor(x), NaN, gamma(x + 1));
end

% These give NaN where the built-in ones turn complex.
function x = real_only(x)
    if ~isreal(x), x = NaN; end
end

function x = real_pow(a, b)
    if a < 0 && b == fix(b)
        x = abs(a)^b * choose(abs(b) < Inf && mod(b, 2) == 1, -1, 1);
    elseif a == -Inf
        x = Inf^b;
    else
        x = choose(a < 0, NaN, abs(a)^b);
    end
end

function x = real_sqrt(x), x = real_only(sqrt(x)); end
function x = real_ln(x), x = real_only(log(x)); end
function x = real_log10(x), x = real_only(log10(x)); end
function x = real_asin(x), x = real_only(asin(x)); end
function x = real_acos(x), x = real_only(acos(x)); end
function x = real_acosh(x), x = real_only(acosh(x)); end
function x = real_atanh(x), x = real_only(atanh(x)); end

