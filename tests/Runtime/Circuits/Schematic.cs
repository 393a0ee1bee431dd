namespace Kronecker.Tests;

/// <summary>Builds circuits of plain gates, and states them as a user would: bits for the inputs alone.</summary>
internal sealed class Schematic
{
    private readonly List<string> _variables = [];
    private readonly List<string> _equations = [];

    /// <summary>Whether an exclusive or is three conjunctions, as in an and-inverter graph, and not one gate.</summary>
    public bool HasOnlyAnds { get; init; }

    public static string Not(string a) => $"(1 - {a})";

    public static string Number(IEnumerable<string> bits) =>
        $"({string.Join(" + ", bits.Select((b, i) => $"2^{i}*{b}"))})";

    public string[] Inputs(string stem, int count)
    {
        string[] names = [.. Enumerable.Range(0, count).Select(i => $"{stem}{i}")];
        _variables.AddRange(names);
        _equations.AddRange(names.Select(name => $"{name}^2 - {name}"));
        return names;
    }

    public string Wire(string value)
    {
        string name = $"w{_variables.Count}";
        _variables.Add(name);
        _equations.Add($"{name} - ({value})");
        return name;
    }

    public void Constrain(string equation) => _equations.Add(equation);

    public string And(string a, string b) => Wire($"{a}*{b}");

    public string Or(string a, string b) => Not(And(Not(a), Not(b)));

    public string Xor(string a, string b) =>
        HasOnlyAnds ? And(Not(And(a, b)), Or(a, b)) : Wire($"{a} + {b} - 2*{a}*{b}");

    public string Mux(string select, string high, string low) => Wire($"{low} + {select}*({high} - {low})");

    /// <summary>The ideal, with its variables and generators in an order that the seed picks.</summary>
    public Ideal<Polynomial> Ideal(string coefficients, int seed = 0)
    {
        Random random = new(seed);
        string[] variables = [.. _variables];
        string[] equations = [.. _equations];
        random.Shuffle(variables);
        random.Shuffle(equations);
        MonomialOrder order = seed % 2 == 0 ? MonomialOrder.Grevlex : MonomialOrder.Lex;
        var ring = PolynomialRing.Create(coefficients, string.Join(",", variables), order);
        return ring.Ideal(equations.Select(ring.Parse));
    }
}
