using Kronecker.Certificates;
using Kronecker.Circuits;
using Kronecker.Solving;

namespace Kronecker.Planning;

/// <summary>
/// Applies to generators that define variables by gates over bits, in any order. It rewrites the target down to the
/// inputs. If nothing is left it is a member, and otherwise what is left shows an input on which it is not zero.
/// </summary>
internal sealed class CircuitRewriting : Strategy
{
    /// <summary>So many terms take most of a gigabyte.</summary>
    private const long MaxTerms = 1 << 21;

    /// <summary>Where the engine has a chance, it should get it sooner.</summary>
    private const long MaxTermsBeforeEngine = 1 << 16;

    /// <summary>Up to this many wires, the engine is quick and finds cofactors of lower degree.</summary>
    private const int FewWires = 24;

    /// <summary>Beyond this many, it would not finish what rewriting cannot.</summary>
    private const int ManyWires = 64;

    public static CircuitRewriting Instance { get; } = new();

    public override string Name => "circuit rewriting";

    public override Decision? Decide(MembershipQuestion question, Budget budget)
    {
        if (question.Span.CircuitClaimOf(question.Target, budget) is not { } claim)
        {
            return null;
        }

        Netlist netlist = claim.Netlist;
        bool isLastHope = !netlist.HasConstraints && netlist.Gates.Count > ManyWires;
        bool needsFlat = question.NeedsCofactors && !question.AllowsSteps;
        BigInteger modulus = question.NeedsCofactors ? netlist.Modulus : claim.ModulusForVerdict();

        // The nodes of a diagram would have to be multiplied out in flat cofactors.
        Rewriter rewriter = new(netlist, claim.InWires, modulus, budget) { UsesDiagrams = !needsFlat };
        if (!rewriter.Run(isLastHope ? MaxTerms : MaxTermsBeforeEngine))
        {
            return isLastHope ? throw TooLarge(question) : null;
        }

        if (rewriter.Polynomial.Count > 0)
        {
            return Refute(claim, rewriter.Polynomial, budget);
        }

        if (!question.NeedsCofactors || (needsFlat && netlist.Gates.Count <= FewWires))
        {
            return Decision.Member;
        }

        int firstUnused = question.FirstUnusedVariable ?? netlist.Wiring.Bits.Length;
        ProofStep[] proof = CircuitProver.Prove(claim, rewriter.Moves, firstUnused, budget);
        if (!needsFlat)
        {
            return Decision.MemberBy(proof);
        }

        Flattening flattening = new(netlist.Arithmetic, MaxTerms, budget);
        if (flattening.Cofactors(proof, netlist.Generators.Length) is { } cofactors)
        {
            return Decision.MemberWith(cofactors);
        }

        return isLastHope ? throw TooLarge(question) : null;
    }

    /// <summary>Where just the wires of a lowest term stand for 1, no other term survives.</summary>
    private static Decision? Refute(CircuitClaim claim, WirePolynomial remainder, Budget budget)
    {
        HashSet<int> lowest = [.. remainder.LowestMonomial()];
        bool IsOne(int input) => lowest.Contains(input) != remainder.IsFlipped(input);
        return new Simulation(claim).TryInput(IsOne, budget) is { } point
            ? Decision.NonMember with { Point = point }
            : null;
    }

    private static LimitExceededException TooLarge(MembershipQuestion question)
    {
        string advice = question switch
        {
            { NeedsCofactors: false } => "",
            { AllowsSteps: false } => " Prove gives a proof in steps, and Contains the verdict, with far fewer.",
            _ => " If the circuit drops carries, state it modulo a power of 2, or ask with Contains.",
        };
        return new LimitExceededException(
            Limit.Expansion, $"This circuit needs more than the limit of {MaxTerms} terms.{advice}")
        {
            IsFinal = true,
        };
    }
}
