namespace Kronecker.Certificates;

/// <summary>
/// One step of a proof of membership. It adds a premise that later steps may use. Premises are numbered from 0: first
/// the generators, and then the steps. The last one is the target.
/// </summary>
internal abstract record ProofStep;

/// <summary>A cofactor times an earlier premise.</summary>
internal readonly record struct Summand(int Premise, PolynomialValue Cofactor);

/// <summary>Says that a value is the sum of its summands, and so a member.</summary>
internal sealed record Lemma(VectorValue Value, Summand[] Summands) : ProofStep
{
    /// <summary>The lemma that has one cofactor for each generator.</summary>
    public static Lemma Of(VectorValue value, VectorValue cofactors)
    {
        IEnumerable<Summand> summands = cofactors.Select((cofactor, generator) => new Summand(generator, cofactor));
        return new Lemma(value, [.. summands.Where(summand => !summand.Cofactor.IsZero)]);
    }

    public bool Equals(Lemma? other) =>
        other is not null && Value.Equals(other.Value) && Summands.AsSpan().SequenceEqual(other.Summands);

    public override int GetHashCode() => Value.GetHashCode();
}

/// <summary>Names a polynomial by a new variable. Its premise is the variable minus the polynomial.</summary>
internal sealed record Definition(int Variable, PolynomialValue Meaning) : ProofStep
{
    public VectorValue Premise(RingArithmetic ring) => [ring.Subtract(TermList.Variable(Variable), Meaning)];
}

/// <summary>A proof in steps.</summary>
/// <param name="Ring">The claim's ring, with the new variables after its own.</param>
/// <param name="Steps">The steps.</param>
internal sealed record Derivation(PolynomialRing Ring, ProofStep[] Steps)
{
    /// <exception cref="ArgumentException">A name is taken, or is no identifier.</exception>
    public static PolynomialRing Extend(PolynomialRing ring, string[] names) =>
        names.Length == 0 ? ring : new PolynomialRing(ring.Coefficients, ring.Symbols.With(names), ring.Order);

    public bool Equals(Derivation? other) =>
        other is not null && Ring.Equals(other.Ring) && Steps.SequenceEqual(other.Steps);

    public override int GetHashCode() => Steps.Length;
}
