using System.Text.Json.Nodes;

namespace Kronecker.Tool;

/// <summary>A solution as text. A coordinate that is not exact is right to its last digit or so.</summary>
internal sealed record Point(IReadOnlyList<string> Names, string[] Values, bool IsExact)
{
    public override string ToString() =>
        string.Join(", ", Names.Zip(Values, (name, value) => $"{name} {(IsExact ? '=' : '≈')} {value}"));

    public JsonNode ToJson() => new JsonObject { ["values"] = Report.ListOf(Values), ["exact"] = IsExact };
}

/// <summary>Lists the finitely many solutions of a system. Those that are rational are given exactly.</summary>
internal sealed class Points(Ideal<Polynomial> system, Call call)
{
    private readonly IReadOnlyList<string> _names = system.Ring.Variables;
    private readonly Polynomial[] _variables = [.. system.Ring.Variables.Select(system.Ring.Variable)];
    private readonly IReadOnlyList<ExactSolution<Polynomial>> _exact = system.Solutions(call.Options, call.Token);

    public List<Point> Exact() => [.. _exact.Select(Show)];

    public List<Point> Integer() => [.. _exact.Where(point => point.All(value => value.IsInteger)).Select(Show)];

    public List<Point> Real() =>
    [
        .. system.RealSolutions(call.Options, call.Token).Select(point =>
            RationalIn(point.Box) ?? new Point(_names, [.. point.Select(value => $"{value}")], IsExact: false)),
    ];

    public List<Point> Complex() =>
    [
        .. system.ComplexSolutions(call.Options, call.Token).Select(point =>
            (point.IsReal ? RationalIn(variable => point.Box(variable).Real) : null)
            ?? new Point(_names, [.. point.Select(Show)], IsExact: false)),
    ];

    private static string Show(Complex value) => value.Imaginary switch
    {
        0 => $"{value.Real}",
        < 0 => $"{value.Real} - {-value.Imaginary}i",
        _ => $"{value.Real} + {value.Imaginary}i",
    };

    private Point Show(ExactSolution<Polynomial> point) =>
        new(_names, [.. _variables.Select(variable => $"{point.AsPolynomial(variable)}")], IsExact: true);

    /// <summary>A box holds one real solution, so a rational one in it is that one.</summary>
    private Point? RationalIn(Func<Polynomial, Interval> box)
    {
        Interval[] sides = [.. _variables.Select(box)];
        ExactSolution<Polynomial>? inside =
            _exact.FirstOrDefault(point => sides.Zip(point).All(pair => pair.First.Contains(pair.Second)));
        return inside is null ? null : Show(inside);
    }
}
