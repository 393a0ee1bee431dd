using System.Text.RegularExpressions;
using Kronecker.Certificates;

namespace Kronecker.Exports;

/// <summary>
/// States that in any commutative ring, whatever holds the generators and is closed under combinations holds the
/// target. Taking the polynomials as that ring gives the claim itself, for an ideal or a submodule. A vector with
/// fractions is stated times its denominator, and the set may then be divided by the units of the coefficients.
/// </summary>
internal sealed class CoqWriter(Identity identity) : ProofWriter(identity)
{
    // The givens are a module type, and not a section, where each step would cost as much as all the variables.
    private const string Preamble = """
        Require Import ZArith Ring Setoid.
        Module Type Given.
        Parameters (Rng : Type) (zero one : Rng) (add mul sub : Rng -> Rng -> Rng) (opp : Rng -> Rng).
        Axiom laws : ring_theory zero one add mul sub opp eq.
        Notation number := (gen_phiZ zero one add mul opp).
        Notation "# n" := (number n%Z) (at level 1).
        Notation "x ^ n" := (pow_N one mul x n%N).
        Notation "- x" := (opp x).
        Infix "+" := add. Infix "*" := mul. Infix "-" := sub.
        """;

    private const string Opening = """
        End Given.
        Module Claim (Import Problem : Given).
        Ltac as_number t := match t with number ?n => n | _ => constr:(NotConstant) end.
        Ltac as_exponent t := t.
        Add Ring Rng_ring : laws
          (morphism (gen_phiZ_morph (Eqsth Rng) (Eq_ext add mul opp) laws), constants [as_number],
           power_tac (pow_N_th one mul (Eqsth Rng)) [as_exponent]).
        """;

    /// <summary>A number that is no exponent, and no part of a name.</summary>
    private static readonly Regex Coefficient = new(@"(?<![\w^])\d+");

    private readonly RingArithmetic _exact = new(CoefficientRing.Q, identity.Proof.Claim.Ring.Order);

    private PlainProof Proof => Identity.Proof;

    private int Rank => Proof.Claim.Target.Count;

    protected override void WriteProof()
    {
        // Over Z_(p) the statement has the ring's own units, and leaves nothing out.
        IEnumerable<string> caveat = Identity.Coefficients.LocalPrime.IsZero ? Identity.Caveat() : [];
        foreach (string line in caveat.Concat(Identity.Legend()))
        {
            Line($"(* {line} *)");
        }

        Line(Preamble);
        WriteClosure();
        WriteHypotheses();
        Line(Opening);
        WriteEquality();
        Proof.Steps.ForEach(WriteStep);
        Line("End Claim.");
    }

    private void WriteClosure()
    {
        string u = Vector("u");
        string v = Vector("v");
        Line($"Parameter Member : {Each(_ => "Rng ->")} Prop.");
        Line($"Axiom member_zero : Member {Each(_ => "#0")}.");
        Line($"Axiom member_step : forall (c_0 : Rng) {Bind($"{u} {v}")}, Member {u} -> Member {v} -> "
            + $"Member {Each(i => $"(c_0*{Numbered("u", i)} + {Numbered("v", i)})")}.");
        if (Identity.HasFractions)
        {
            BigInteger prime = Identity.Coefficients.LocalPrime;
            string isUnit = prime.IsZero ? "Z.eqb d_0 0 = false" : $"Z.gcd d_0 {prime.ToInvariant()} = 1%Z";
            Line($"Axiom member_divide : forall (d_0 : Z) {Bind(u)}, {isUnit} -> "
                + $"Member {Each(i => $"(#d_0*{Numbered("u", i)})")} -> Member {u}.");
        }
    }

    private void WriteEquality()
    {
        string u = Vector("u");
        string v = Vector("v");
        string equalities = Each(i => $"{Numbered("v", i)} = {Numbered("u", i)} ->");
        Line($"Lemma member_equal {Bind($"{u} {v}")} : Member {u} -> {equalities} Member {v}.");
        Line("Proof. intros; subst; assumption. Qed.");
    }

    private void WriteHypotheses()
    {
        if (Identity.FreeUnknowns() is { Length: > 0 } unknowns)
        {
            Line($"Parameters {string.Join(" ", unknowns)} : Rng.");
        }

        for (int i = 0; i < Proof.Claim.Generators.Count; i++)
        {
            Line($"Axiom {Numbered("fact", i)} : {Statement(i)}.");
        }

        foreach ((int relation, int component, string name) in RelationAxioms())
        {
            string vector = Each(i => i == component ? Element(Proof.Relations[relation]) : "#0");
            Line($"Axiom {name} : Member {vector}.");
        }
    }

    private IEnumerable<(int Relation, int Component, string Name)> RelationAxioms()
    {
        for (int i = 0; i < Proof.Relations.Length * Rank; i++)
        {
            yield return (i / Rank, i % Rank, Numbered("relation", i));
        }
    }

    private void WriteStep(PlainStep plain)
    {
        bool isLast = plain.Number == Proof.Premises.Count - 1;
        string heading = isLast ? "Theorem claim" : $"Lemma {Numbered("fact", plain.Number)}";
        if (plain.Step is not Definition definition)
        {
            Line($"{heading} : {Statement(plain.Number)}.");
            Line($"Proof. {Tactic(plain)} Qed.");
            return;
        }

        if (!definition.Meaning.Denominator.IsOne)
        {
            throw new InvalidOperationException("A new variable whose meaning has fractions cannot be stated in Coq.");
        }

        string variable = Identity.Names[definition.Variable];
        Line($"Definition {variable} := {Element(definition.Meaning)}.");
        Line($"{heading} : {Statement(plain.Number)}.");
        Line($"Proof. apply (member_equal member_zero); unfold {variable}; ring. Qed.");
    }

    private string Tactic(PlainStep plain)
    {
        List<(PolynomialValue Cofactor, string Premise)> products = ProductsOf(plain);
        BigInteger common = PolynomialValue.CommonDenominator([.. products.Select(product => product.Cofactor)]);
        IEnumerable<string> steps =
            products.Select(product => $"(member_step {Element(product.Cofactor.Over(common))} {product.Premise}\n  ");
        string combination = $"{string.Concat(steps)}member_zero{new string(')', products.Count)}";
        string division = common.IsOne ? "" : $"apply (member_divide {common.ToInvariant()}); [reflexivity |]. ";
        return $"{division}apply (member_equal {combination}); ring.";
    }

    /// <summary>The cofactors that make the lemma's numerator from those of its premises.</summary>
    private List<(PolynomialValue Cofactor, string Premise)> ProductsOf(PlainStep plain)
    {
        BigInteger own = Proof.Premises[plain.Number].Denominator;
        PolynomialValue Scaled(PolynomialValue cofactor, BigInteger divisor) =>
            _exact.Normalize(cofactor.Numerator.Scale(own), cofactor.Denominator * divisor);

        List<(PolynomialValue Cofactor, string Premise)> products = [];
        foreach ((int premise, PolynomialValue cofactor) in ((Lemma)plain.Step).Summands)
        {
            products.Add((Scaled(cofactor, Proof.Premises[premise].Denominator), Numbered("fact", premise)));
        }

        foreach ((int relation, int component, string name) in RelationAxioms())
        {
            products.Add((Scaled(plain.Slack[component][relation], divisor: 1), name));
        }

        return products.FindAll(product => !product.Cofactor.IsZero);
    }

    private string Statement(int premise)
    {
        VectorValue cleared = Proof.Premises[premise].Cleared();
        return $"Member {Each(component => Element(cleared[component]))}";
    }

    private string Vector(string stem) => Each(component => Numbered(stem, component));

    private string Bind(string names) => Rank == 0 ? "" : $"{{{names} : Rng}}";

    private string Each(Func<int, string> ofComponent) =>
        string.Join(" ", Enumerable.Range(0, Rank).Select(ofComponent));

    private string Element(PolynomialValue value) => $"({Coefficient.Replace(Identity.Print(value), "#$0")})";
}
