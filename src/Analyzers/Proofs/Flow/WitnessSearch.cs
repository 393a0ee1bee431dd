using System.Numerics;
using Kronecker.Limits;
using Kronecker.Numbers;

namespace Kronecker.Analyzers.Proofs;

/// <summary>
/// Runs a function on small and extreme arguments, to find some on which an assertion is the first to fail. A run ends
/// at anything that is not modelled or that may throw.
/// </summary>
internal sealed class WitnessSearch
{
    private const int MaxRuns = 256;
    private const int MaxBlocksInARun = 200;

    /// <summary>The runs before one more value is drawn from, so that the simplest arguments come first.</summary>
    private const int RunsForAValue = 8;

    private static readonly int[] Small = [2, 3, 1, 0, 5, -1, 4, 7, -2, 10];

    private readonly Walk _walk;
    private readonly Stepper _stepper;
    private readonly RandomBits _random = new();
    private readonly Dictionary<SyntaxNode, string> _witnesses = [];
    private (IParameterSymbol Parameter, Value Value)[] _arguments = [];

    private WitnessSearch(Walk walk)
    {
        _walk = walk;
        _stepper = new Stepper(walk, Check);
    }

    /// <summary>The assertions that fail, each with its arguments as text.</summary>
    public static Dictionary<SyntaxNode, string> Find(Walk walk, IReadOnlyCollection<SyntaxNode> suspects)
    {
        WitnessSearch search = new(walk);
        IParameterSymbol[] parameters = walk.Routine.Symbol is IMethodSymbol method
            ? [.. method.Parameters.Where(walk.Routine.Variables.IsFollowed)]
            : [];
        HashSet<string> tried = [];
        try
        {
            for (int run = 0; run < MaxRuns && !suspects.All(search._witnesses.ContainsKey); run++)
            {
                search.Choose(parameters, choices: 3 + run / RunsForAValue);
                if (tried.Add(search.Describe()))
                {
                    search.Run();
                }
            }
        }
        catch (Exception stop) when (stop is LimitExceededException or InsufficientExecutionStackException)
        {
            // What was found stands.
        }

        return search._witnesses;
    }

    private static string Show(Value value, ITypeSymbol type) => value switch
    {
        Number number when type.SpecialType == SpecialType.System_Char => $"(char){number.Terms.Lead.ToInvariant()}",
        Number number => number.Terms.Lead.ToInvariant(),
        TupleValue tuple when type is INamedTypeSymbol named =>
            $"({string.Join(", ", tuple.Parts.Zip(named.TupleElements, (part, field) => Show(part, field.Type)))})",
        _ => value is Truth { Holds: true } ? "true" : "false",
    };

    private static IEnumerable<BigInteger> ValuesOf(IntegerType type)
    {
        int bits = type.IsUnbounded ? 64 : type.Bits;
        BigInteger half = BigInteger.One << (bits - 1);
        BigInteger root = BigInteger.One << (bits / 2);
        BigInteger[] extreme = [half - 1, half, -half, 2 * half - 1, root, root + 1, half / 2, half + 1, half / 3];
        return Small.Select(value => (BigInteger)value).Concat(extreme)
            .Where(value => type.Extent.Holds(new Extent(value, value)));
    }

    private void Choose(IParameterSymbol[] parameters, int choices)
    {
        _arguments = [.. parameters
            .Select(parameter => (parameter, Value: Draw(parameter.Type, choices)))
            .Where(argument => argument.Value != Value.Other)];
    }

    private Value Draw(ITypeSymbol type, int choices)
    {
        if (IntegerType.Of(type) is { } integer)
        {
            BigInteger[] values = [.. ValuesOf(integer).Take(choices)];
            return Number.Of(values[_random.Below(values.Length)]);
        }

        if (type is INamedTypeSymbol { IsTupleType: true } tuple)
        {
            Value[] parts = [.. tuple.TupleElements.Select(element => Draw(element.Type, choices))];
            return parts.Contains(Value.Other) ? Value.Other : new TupleValue(parts);
        }

        return Framework.IsBoolean(type) ? new Truth(_random.Below(2) == 1) : Value.Other;
    }

    private string Describe()
    {
        IEnumerable<string> settings =
            _arguments.Select(given => $"{given.Parameter.Name} = {Show(given.Value, given.Parameter.Type)}");
        return _arguments.Length == 0 ? "any arguments" : string.Join(", ", settings);
    }

    private void Run()
    {
        Path path = _walk.NewPath();
        path.IsCertain = true;
        foreach ((IParameterSymbol parameter, Value value) in _arguments)
        {
            path.Values.Add(parameter, value);
        }

        // The only run may take all the steps.
        int block = 0;
        for (int count = 0; count < MaxBlocksInARun || _arguments.Length == 0; count++)
        {
            if (_stepper.Step(_walk.Routine.Blocks[block], [path]) is not [{ Path.IsCertain: true } next])
            {
                return;
            }

            block = next.Block;
        }
    }

    private List<Path> Check(SyntaxNode assertion, Condition claim, Path path)
    {
        if (claim is Truth { Holds: false } && path.IsCertain && !_witnesses.ContainsKey(assertion))
        {
            _witnesses.Add(assertion, Describe());
        }

        return claim is Truth { Holds: true } ? [path] : [];
    }
}
