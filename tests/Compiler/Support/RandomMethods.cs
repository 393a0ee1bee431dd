using System.Text.RegularExpressions;

namespace Kronecker.Tests;

/// <summary>
/// Writes small methods of a, b and c whose assertions are laws of algebra, which the types and the statements before
/// them may or may not spoil. Each assertion has a line to itself.
/// </summary>
internal sealed class RandomMethods(Random random)
{
    private static readonly string[] Types =
    [
        "byte", "sbyte", "short", "ushort", "int", "int", "uint", "uint", "long", "ulong", "BigInteger", "Int128",
    ];

    private static readonly string[] Names = ["a", "b", "c", "u", "v"];

    /// <summary>X, Y and Z are expressions of the type T, W is another type, and K is a small constant.</summary>
    private static readonly string[] Laws =
    [
        "(T)((T)(X + Y) * Z) == (T)((T)(X * Z) + (T)(Y * Z))",
        "(X + Y) * (X - Y) == X * X - Y * Y",
        "(W)(X * Y) == (W)X * (W)Y",
        "(W)(X + Y) == (W)((W)X + (W)Y)",
        "(T)(W)X == X",
        "X / Y * Y + X % Y == X",
        "(T)K * X % (T)K == 0",
        "(T)K * X / (T)K == X",
        "(X + Y) % (T)K == (X % (T)K + Y % (T)K) % (T)K",
        "X * Y % Z == X % Z * (Y % Z) % Z",
        "X * (X + (T)1) % (T)2 == 0",
        "(X >> K << K) + (X & (T)((1 << K) - 1)) == X",
        "X >> K == X / (T)(1 << K)",
        "X << K >> K == X",
        "(X ^ Y) + (X & Y) == (X | Y)",
        "(X | (T)K) - (X & (T)K) == (X ^ (T)K)",
        "(T)(~X + X) == (T)(~Y + Y)",
        "X != Y || X * Z == Y * Z",
        "(T)K * X != (T)K * Y || X == Y",
        "X * Y != 0 || X == 0 || Y == 0",
        "X + (T)1 > X",
        "X % (T)K != (T)K",
        "(X, Y) == (Y, X)",
    ];

    private static readonly string[] Statements =
    [
        "V = (T)(X + Y);",
        "V += X;",
        "V *= X;",
        "V -= X;",
        "V /= X;",
        "V %= X;",
        "V <<= K;",
        "V >>= K;",
        "V ^= X;",
        "V++;",
        "V = (T)(V-- + X);",
        "(a, b) = ((A)b, (B)a);",
        "if (X == Y) { S } else { S }",
        "if (X < Y) { S }",
        "if (X != Y) return;",
        "if (X > (T)K || X < 0) throw new InvalidOperationException();",
        "Proof.Assume(X % (T)2 != 0);",
        "checked { S }",
        "try { checked { S } } catch (ArithmeticException) { S }",
        "for (int iN = 0; iN < 2; iN++) { S }",
        "{ T oldN = V; S\nDebug.Assert(V == oldN); }",
        "{ T oldN = V, stepN = X; V += stepN;\nDebug.Assert((W)V == (W)((W)oldN + (W)stepN)); }",
        "{ T oldN = V, stepN = X; for (T iN = 0; iN < (T)(n & 3); iN++) {\n"
            + "Debug.Assert(V == (T)(oldN + iN * stepN)); V += stepN; } }",
        "{ T oldN = V; for (int iN = 0; iN < (n & 3); iN++) {\nDebug.Assert((W)V == (W)oldN); S } }",
        "{ T oldN = V; int iN = n & 3; while (iN-- > 0) { S }\nDebug.Assert(V == oldN); }",
        "\nDebug.Assert(L);",
    ];

    private readonly Dictionary<string, string> _types = [];
    private int _locals;

    public string Next(string name)
    {
        // Laws hold most often where the types agree.
        string common = Pick(Types);
        Array.ForEach(Names, variable => _types[variable] = random.Next(3) > 0 ? common : Pick(Types));
        string body = string.Concat(Enumerable.Range(0, random.Next(4)).Select(_ => Statement(depth: 2)));
        string claim = $"\nDebug.Assert({Fill(Pick(Laws), Pick(Names), depth: 0)});";
        string context = random.Next(5) == 0 ? "checked" : "unchecked";
        return $"public static void {name}({_types["a"]} a, {_types["b"]} b, {_types["c"]} c, byte n) {{ "
            + $"var u = ({_types["u"]})a; var v = ({_types["v"]})b; {context} {{ {body} {claim} }} }}\n";
    }

    private string Pick(string[] choices) => choices[random.Next(choices.Length)];

    private string Statement(int depth) =>
        Fill(Pick(depth > 0 ? Statements : Statements[..12]), Pick(Names), depth - 1);

    private string Fill(string template, string variable, int depth)
    {
        string type = _types[variable];
        string other = Pick(Types);
        Dictionary<char, string> holes = new()
        {
            ['V'] = variable,
            ['T'] = type,
            ['W'] = other,
            ['A'] = _types["a"],
            ['B'] = _types["b"],
            ['K'] = $"{random.Next(2, 7)}",
            ['N'] = $"{_locals++}",
            ['X'] = Expression(type, depth: random.Next(3)),
            ['Y'] = Expression(type, depth: random.Next(2)),
            ['Z'] = Expression(type, depth: 0),
        };
        string Hole(Match match) => match.Value[0] switch
        {
            'S' => Statement(depth),
            'L' => Fill(Pick(Laws), Pick(Names), depth),
            char hole => holes[hole],
        };

        return Regex.Replace(template, "[A-Z](?![a-z])", Hole);
    }

    private string Expression(string type, int depth)
    {
        if (depth == 0)
        {
            return $"(({type}){Pick(Names)})";
        }

        string left = Expression(type, depth - 1);
        string right = random.Next(3) == 0 ? $"({type}){random.Next(1, 100)}" : Expression(type, depth - 1);
        return $"(({type})({left} {Pick(["+", "-", "*", "+", "-", "*", "/", "%", "&", "|"])} {right}))";
    }
}
