using System.Runtime.CompilerServices;

namespace Kronecker.Circuits;

/// <summary>
/// Sorts the generators of an ideal, given in any order, by what they say: that a variable is a bit, what a variable
/// is in terms of earlier ones, or something else.
/// </summary>
/// <remarks>
/// Definitions are peeled off from the outputs: a variable that is left in just one generator, which could define it,
/// is defined by that. Peeling one never blocks another, so an order without cycles is found if there is one.
/// </remarks>
internal sealed class Wiring
{
    private readonly TermList[] _generators;
    private readonly CoefficientRing _ring;

    // By generator that is not yet placed: its variables, and those that it could define.
    private readonly int[]?[] _variables;
    private readonly Equation[][] _choices;

    // By variable: how many unplaced generators hold it, and the exclusive or of their indices.
    private readonly int[] _holderCounts;
    private readonly int[] _holderMix;

    // Definitions that are ready, best first. One of a declared bit waits, as that bit may well be an input.
    private readonly Stack<Equation>[] _ready = [new(), new(), new()];

    private Wiring(TermList[] generators, CoefficientRing ring, int variableCount)
    {
        _generators = generators;
        _ring = ring;
        _variables = new int[generators.Length][];
        _choices = new Equation[generators.Length][];
        _holderCounts = new int[variableCount];
        _holderMix = new int[variableCount];
        Bits = new Equation?[variableCount];
    }

    /// <summary>By variable, the generator that says that it is 0 or 1, if there is one.</summary>
    public Equation?[] Bits { get; }

    /// <summary>The definitions, each after those of the variables in it.</summary>
    public List<Equation> Definitions { get; } = [];

    /// <summary>Whether some generator says something else.</summary>
    public bool HasConstraints { get; private set; }

    public static Wiring Of(TermList[] generators, CoefficientRing ring, Budget budget)
    {
        Wiring wiring = new(generators, ring, CountVariables(generators));
        wiring.Read(budget);
        wiring.Peel(budget);
        return wiring;
    }

    public static bool DeclaresBit(TermList generator, CoefficientRing ring)
    {
        if (generator.Count != 2 || generator.Powers is not [{ Exponent: 2 } square, { Exponent: 1 } linear])
        {
            return false;
        }

        BigInteger sum = generator.Coefficient(0) + generator.Coefficient(1);
        return square.Variable == linear.Variable
            && (sum.IsZero || sum == ring.Characteristic)
            && ring.IsUnit(generator.Lead);
    }

    [MethodImpl(Jit.Optimize)]
    private static int CountVariables(TermList[] generators)
    {
        int count = 0;
        foreach (TermList generator in generators)
        {
            foreach (Power power in generator.Powers)
            {
                count = Math.Max(count, power.Variable + 1);
            }
        }

        return count;
    }

    private void Read(Budget budget)
    {
        int[] occurrences = new int[Bits.Length];
        List<int> variables = [];
        for (int i = 0; i < _generators.Length; i++)
        {
            TermList generator = _generators[i];
            budget.Spend(8 + generator.Powers.Length);
            if (DeclaresBit(generator, _ring))
            {
                int bit = generator.Powers[0].Variable;
                Bits[bit] ??= new Equation(bit, i, generator.Lead);
            }
            else if (!generator.IsZero)
            {
                ReadChoices(i, occurrences, variables);
            }
        }
    }

    /// <summary>Notes a generator's variables, and which it could define. The last two arguments are scratch.</summary>
    [MethodImpl(Jit.Optimize)]
    private void ReadChoices(int index, int[] occurrences, List<int> variables)
    {
        TermList generator = _generators[index];
        variables.Clear();
        foreach (Power power in generator.Powers)
        {
            if (occurrences[power.Variable] == 0)
            {
                variables.Add(power.Variable);
            }

            occurrences[power.Variable]++;
        }

        Equation[] choices = [];
        int count = 0;
        for (int term = 0; term < generator.Count; term++)
        {
            if (generator.Monomial(term) is [{ Exponent: 1 } lone]
                && occurrences[lone.Variable] == 1
                && CanDivide(generator, generator.Coefficient(term)))
            {
                Array.Resize(ref choices, count < choices.Length ? choices.Length : 2 * count + 1);
                choices[count++] = new Equation(lone.Variable, index, generator.Coefficient(term));
            }
        }

        Array.Resize(ref choices, count);
        HasConstraints |= count == 0;
        _choices[index] = choices;
        _variables[index] = count == 0 ? null : variables.ToArray();
        foreach (int variable in variables)
        {
            occurrences[variable] = 0;
            if (count > 0)
            {
                _holderCounts[variable]++;
                _holderMix[variable] ^= index;
            }
        }
    }

    /// <summary>Whether the coefficient is a unit, and dividing by it leaves integers.</summary>
    private bool CanDivide(TermList generator, BigInteger coefficient)
    {
        if (BigInteger.Abs(coefficient).IsOne)
        {
            return true;
        }

        return _ring.IsUnit(coefficient) && (!_ring.Characteristic.IsZero || coefficient.Divides(generator.Content()));
    }

    private void Peel(Budget budget)
    {
        for (int variable = 0; variable < Bits.Length; variable++)
        {
            Offer(variable, budget);
        }

        PeelReady(budget);

        // The rest block each other, as when an output is also set to 1. Those in the fewest variables give way.
        IEnumerable<int> blocked = Enumerable.Range(0, _generators.Length).Where(i => _variables[i] is not null);
        foreach (int generator in blocked.OrderBy(i => _variables[i]!.Length).ToArray())
        {
            if (_variables[generator] is not null)
            {
                HasConstraints = true;
                Remove(generator, budget);
                PeelReady(budget);
            }
        }

        Definitions.Reverse();
    }

    private void PeelReady(Budget budget)
    {
        while (TakeReady() is { } definition)
        {
            if (_variables[definition.Generator] is not null)
            {
                Definitions.Add(definition);
                Remove(definition.Generator, budget);
            }
        }
    }

    private Equation? TakeReady()
    {
        foreach (Stack<Equation> ready in _ready)
        {
            if (ready.Count > 0)
            {
                return ready.Pop();
            }
        }

        return null;
    }

    private void Remove(int generator, Budget budget)
    {
        int[] variables = _variables[generator]!;
        _variables[generator] = null;
        foreach (int variable in variables)
        {
            _holderCounts[variable]--;
            _holderMix[variable] ^= generator;
            Offer(variable, budget);
        }
    }

    /// <summary>Makes the variable's definition ready, if it is left in one generator that could define it.</summary>
    private void Offer(int variable, Budget budget)
    {
        if (_holderCounts[variable] != 1)
        {
            return;
        }

        Equation[] choices = _choices[_holderMix[variable]];
        budget.Spend(4 + choices.Length);
        Equation? own = null;
        bool couldDefineOther = false;
        foreach (Equation choice in choices)
        {
            own = choice.Variable == variable ? choice : own;
            couldDefineOther |= Bits[choice.Variable] is null;
        }

        if (own is null)
        {
            return;
        }

        int delay = 0;
        if (Bits[variable] is not null)
        {
            delay = couldDefineOther ? 2 : 1;
        }

        _ready[delay].Push(own);
    }
}
