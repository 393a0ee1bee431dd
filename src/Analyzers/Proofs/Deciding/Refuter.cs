using System.Numerics;
using Kronecker.Polynomials;

namespace Kronecker.Analyzers.Proofs;

/// <summary>Shows that no run takes a path: its equations imply one that it denies, or have no solution.</summary>
/// <param name="walk">The walk.</param>
/// <param name="maxSteps">The steps of one question. All together have about as many for each assertion.</param>
/// <param name="cancellation">Cancels the questions.</param>
internal sealed class Refuter(Walk walk, long maxSteps, CancellationToken cancellation)
{
    private double _stepsLeft = (double)maxSteps * (walk.Routine.Assertions.Length + 1);

    /// <summary>Why a claim may fail on a path; null if it cannot.</summary>
    /// <param name="path">The path.</param>
    /// <param name="failures">The ways on from it on which the claim is false.</param>
    public string? DoubtAbout(Path path, List<Path> failures) =>
        failures.Select(failure => DoubtAbout(failure, path.Facts.Count)).FirstOrDefault(doubt => doubt is not null);

    private static CoefficientRing Modulo(BigInteger modulus) =>
        modulus.IsZero ? CoefficientRing.Z : CoefficientRing.Residues(BigInteger.Abs(modulus));

    private string? DoubtAbout(Path path, int factsBefore)
    {
        TermList[] stated = [.. path.Facts.OfType<Equation>().Select(equation => equation.Difference)];

        // The claim itself was denied last.
        Equation[] denied = [.. path.Facts.OfType<Negation>().Select(fact => (Equation)fact.Operand).Reverse()];
        List<(TermList? Left, BigInteger Modulus)> attempts = [];
        foreach (Equation equation in denied)
        {
            attempts.Add(Attempt(equation, [.. stated, .. Oddness(denied.Except([equation]))]));
            if (attempts[attempts.Count - 1].Left is { IsZero: true })
            {
                return null;
            }
        }

        TermList[] zeros = [.. stated, .. Oddness(denied)];
        if (zeros.Length > 0 && (HasNoResidues(path, zeros) || HasNoComplexSolution(zeros, denied)))
        {
            return null;
        }

        Wording wording = new(walk.Unknowns);
        return path.Facts.Skip(factsBefore).LastOrDefault() switch
        {
            Negation => wording.LeftOver(attempts[0].Left, attempts[0].Modulus),
            Inequality inequality => wording.NotUnderstood(inequality),
            Equation => "nothing shows that its two sides differ",
            _ => "it is false on a path that could not be ruled out",
        };
    }

    /// <summary>A difference of size 1 that is not zero is odd.</summary>
    private IEnumerable<TermList> Oddness(IEnumerable<Equation> denied)
    {
        foreach (TermList odd in denied.Where(equation => equation.Modulus == 2).Select(bit => bit.Difference))
        {
            SyntaxNode source = walk.Unknowns[odd.Powers[0].Variable].Source;
            TermList half = walk.Unknowns.Defined(("half", odd), UnknownKind.Carry, source);
            yield return Sums.Subtract(odd, Sums.Add(half.Scale(2), TermList.One));
        }
    }

    /// <summary>What is left of an equation's difference, under a modulus that is enough for it.</summary>
    private (TermList? Left, BigInteger Modulus) Attempt(Equation equation, TermList[] zeros)
    {
        TermList? rest = Ask(Modulo(equation.Modulus), zeros, equation.Difference);
        if (rest is { IsZero: true } || equation.Divisor is not { } divisor)
        {
            return (rest, equation.Modulus);
        }

        return divisor.IsConstant
            ? (Ask(Modulo(divisor.Lead), zeros, equation.Difference), BigInteger.Abs(divisor.Lead))
            : (Ask(CoefficientRing.Z, [divisor, .. zeros], equation.Difference), BigInteger.Zero);
    }

    /// <summary>Whether the equations have no solution modulo 2, or modulo a constant that they divide by.</summary>
    private bool HasNoResidues(Path path, TermList[] zeros) => path.Facts.OfType<Equation>()
        .Select(equation => equation.Divisor is { IsConstant: true } divisor ? divisor.Lead : 2)
        .Distinct()
        .Any(modulus => HasNoSolution(Modulo(modulus), zeros));

    /// <summary>By Rabinowitsch's trick. It is what cancels a factor from an equation that does not wrap.</summary>
    private bool HasNoComplexSolution(TermList[] zeros, Equation[] denied)
    {
        TermList Inverted(Equation equation)
        {
            TermList inverse = walk.Unknowns.Fresh(UnknownKind.Result, walk.Routine.Body.Syntax, Extent.All).Terms;
            return Sums.Subtract(Sums.Multiply(inverse, equation.Difference, walk.Budget), TermList.One);
        }

        return HasNoSolution(CoefficientRing.Q, [.. zeros, .. denied.Select(Inverted)]);
    }

    private bool HasNoSolution(CoefficientRing ring, TermList[] zeros) =>
        Ask(ring, zeros, TermList.One) is { IsZero: true };

    private TermList? Ask(CoefficientRing ring, TermList[] zeros, TermList target)
    {
        walk.Budget.Spend(target.Count + zeros.Sum(f => f.Count));
        Leftover answer = Congruence.Ask(ring, zeros, target, _stepsLeft > 0 ? maxSteps : 0, cancellation);
        _stepsLeft -= answer.Steps;
        return answer.Rest;
    }
}
