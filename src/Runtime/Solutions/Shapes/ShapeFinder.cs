using Kronecker.Engine;
using Kronecker.Planning;
using Kronecker.Solving;

namespace Kronecker.Solutions;

/// <summary>
/// Finds the shape of a proper ideal over Q that has finitely many solutions: modulo primes, and then proved.
/// </summary>
internal sealed class ShapeFinder
{
    /// <summary>The method keeps a dense matrix of this order.</summary>
    private const int MaxSolutions = 1 << 13;

    private readonly Solver _ideal;
    private readonly int[] _variables;
    private readonly Budget _budget;
    private readonly QuotientSpace? _space;
    private readonly RandomBits _random = new();
    private int _primesUsed;

    private ShapeFinder(Solver ideal, int[] variables, Budget budget)
    {
        _ideal = ideal;
        _variables = variables;
        _budget = budget;
        Workspace span = new(ideal.Ring.Coefficients, MonomialOrder.Grevlex, rank: 1, ideal.Basis(budget));
        Completion basis = Completion.Of(span.Grevlex, span.Kernel, span.Generators, budget);
        _space = QuotientSpace.Of(basis, variables, MaxSolutions, budget);
    }

    private BigInteger Characteristic => _ideal.Ring.Coefficients.Characteristic;

    public static Shape Of(Solver ideal, Budget budget)
    {
        int[] variables = Arrays.Indices(ideal.Ring.Variables.Count);
        return new ShapeFinder(ideal, variables, budget).Find(isRadical: false)
            ?? new ShapeFinder(Components.FiniteRadical(ideal, budget), variables, budget).Find(isRadical: true)
            ?? throw new LimitExceededException(Limit.Expansion, $"There are more than {MaxSolutions} solutions.");
    }

    /// <summary>
    /// Whether some form has a square-free minimal polynomial of full degree modulo a prime, which proves the ideal
    /// radical. False says nothing.
    /// </summary>
    public static bool ShowsRadical(Solver ideal, int[] variables, Budget budget)
    {
        if (ideal.Ring.Coefficients.Characteristic > int.MaxValue)
        {
            return false;
        }

        ShapeFinder finder = new(ideal, variables, budget);
        int[] form = Array.ConvertAll(variables, _ => 1 + finder._random.Below(1 << 16));
        return finder._space is not null && finder.NextImage(form, out _) is { Length: > 1 };
    }

    /// <summary>Null if the space is too large, or seems to have nilpotents.</summary>
    private Shape? Find(bool isRadical)
    {
        for (int attempt = 0; _space is not null; attempt++)
        {
            int[] form = FormFor(attempt);
            int[][]? image = NextImage(form, out int prime);
            if (image is { Length: > 1 } && Lift(form, image, prime) is { } shape)
            {
                return shape;
            }

            Dense<int> ring = new(new WordScalars(prime), _budget);
            if (!isRadical && image is [var minimal] && !ring.IsSquareFree(minimal))
            {
                return null;
            }
        }

        return null;
    }

    /// <summary>The last variable, and then ever more variables with ever larger weights, which cost digits.</summary>
    private int[] FormFor(int attempt)
    {
        int[] form = new int[_variables.Length];
        for (int i = 0; i < form.Length && i < 1L << Math.Min(attempt, 30); i++)
        {
            form[^(i + 1)] = i == 0 ? 1 : 2 + _random.Below(2 << Math.Min(attempt, 20));
        }

        return form;
    }

    private int[][]? NextImage(int[] form, out int prime)
    {
        prime = Characteristic.IsZero ? Primes.Word(_primesUsed++) : (int)Characteristic;
        return new ModularShape(_space!, prime, Characteristic.IsZero, _budget).Find(_variables, form, _random);
    }

    /// <summary>Every image of full degree is that of the one shape, so the guesses come to be right.</summary>
    private Shape Lift(int[] form, int[][]? image, int prime)
    {
        int size = _space!.Dimension;
        ChineseRemainders coefficients = new(1 + size * (1 + _variables.Length), _budget);
        for (int count = 1, nextGuess = 1; ; count++)
        {
            while (image is not { Length: > 1 })
            {
                image = NextImage(form, out prime);
            }

            // The monic polynomial comes first, from its lead down, as its first fractions are the shortest.
            IEnumerable<int> numerators = image.Skip(1).SelectMany(v => v.Concat(new int[size - v.Length]));
            coefficients.Add([.. Enumerable.Reverse(image[0]), .. numerators], prime);
            image = null;
            if (count >= nextGuess)
            {
                nextGuess = count + 1 + count / 8;
                if (Guess(form, coefficients) is { } shape && ShapeCheck.Holds(shape, _ideal, _budget))
                {
                    return shape;
                }
            }
        }
    }

    private Shape? Guess(int[] form, ChineseRemainders coefficients)
    {
        BigInteger[] integers = [.. coefficients.Values];
        if (!RationalReconstruction.TryClear(integers, coefficients.Modulus, _budget))
        {
            return null;
        }

        int size = _space!.Dimension;
        BigInteger[] scaled = [.. integers.Take(size + 1).Reverse()];
        BigInteger[][] numerators =
            Array.ConvertAll(_variables, variable => integers.AsSpan(1 + size * (variable + 1), size).ToArray());
        BigInteger[] derivative = [.. scaled.Skip(1).Select((c, i) => c * (i + 1))];
        return new Shape(form, Factoring.IntegerPolynomials.Primitive(scaled, _budget), numerators, derivative);
    }
}
