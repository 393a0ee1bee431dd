using Kronecker.Certificates;

namespace Kronecker.Exports;

/// <summary>
/// "Where the generators vanish, so does the target", in every commutative ring, is membership in an ideal. With
/// fractions or several components the statement says less, and a comment tells what.
/// </summary>
internal sealed class LeanWriter(Identity identity) : ProofWriter(identity)
{
    private PlainProof Proof => Identity.Proof;

    private int Rank => Proof.Claim.Target.Count;

    private int GeneratorCount => Proof.Claim.Generators.Count;

    protected override void WriteProof()
    {
        Line("import Mathlib.Tactic");
        Comments("--", [.. Identity.Caveat(), .. Caveat(), .. Identity.Legend()]);
        for (int component = 0; component < Rank; component++)
        {
            Line("");
            WriteStatement(component);
            foreach (PlainStep step in Proof.Steps)
            {
                WriteStep(step, component);
            }
        }
    }

    private IEnumerable<string> Caveat()
    {
        if (Identity.HasFractions)
        {
            yield return "What is stated is only that in a field of characteristic 0 the target vanishes where the "
                + "generators do.";
            yield return $"That is less than membership over {Identity.Coefficients}. The cofactors are in the proof.";
        }

        if (Rank > 1)
        {
            yield return "Each example states one component alone, which is less than membership in the submodule.";
            yield return "That needs the same cofactors in all, as their proofs have.";
        }
    }

    private void WriteStatement(int component)
    {
        string structure = Identity.HasFractions ? "[Field Rng] [CharZero Rng]" : "[CommRing Rng]";
        string[] unknowns = Identity.FreeUnknowns();
        string variables = unknowns.Length == 0 ? "" : $" ({string.Join(" ", unknowns)} : Rng)";
        Line($"example {{Rng : Type*}} {structure}{variables}");
        for (int i = 0; i < GeneratorCount; i++)
        {
            Line($"    ({NameOf(i)} : {Element(Proof.Premises[i][component])} = 0)");
        }

        for (int i = 0; i < Proof.Relations.Length; i++)
        {
            Line($"    ({RelationName(i)} : {Element(Proof.Relations[i])} = 0)");
        }

        Line($"    : {Element(Proof.Claim.Target[component])} = 0 := by");
    }

    private void WriteStep(PlainStep plain, int component)
    {
        string name = NameOf(plain.Number);
        if (plain.Step is Definition definition)
        {
            string variable = Identity.Names[definition.Variable];
            string meaning = Element(definition.Meaning);
            Line($"  obtain ⟨{variable}, {name}⟩ : ∃ {variable} : Rng, {variable} - {meaning} = 0 := ⟨_, sub_self _⟩");
            return;
        }

        var lemma = (Lemma)plain.Step;
        List<string> products =
            [.. lemma.Summands.Select(part => $"{Element(part.Cofactor)} * {NameOf(part.Premise)}")];
        for (int i = 0; i < Proof.Relations.Length; i++)
        {
            products.Add($"{Element(plain.Slack[component][i])} * {RelationName(i)}");
        }

        string tactic = $"linear_combination {string.Join(" + ", products.DefaultIfEmpty("(rfl : (0 : Rng) = 0)"))}";
        bool isLast = plain.Number == Proof.Premises.Count - 1;
        Line(isLast ? $"  {tactic}" : $"  have {name} : {Element(lemma.Value[component])} = 0 := by {tactic}");
    }

    private string RelationName(int relation) => Numbered("hyp", GeneratorCount + 1 + relation);

    private string NameOf(int premise) => Numbered(premise < GeneratorCount ? "hyp" : "step", premise + 1);

    private string Element(PolynomialValue value) => $"({Identity.Print(value)} : Rng)";
}
