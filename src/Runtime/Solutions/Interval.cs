namespace Kronecker;

/// <summary>The real numbers between two fractions, both included. Immutable and equal by value.</summary>
public sealed partial record Interval
{
    internal Interval(Rational lower, Rational upper)
    {
        Lower = lower;
        Upper = upper;
    }

    /// <summary>The least number.</summary>
    public Rational Lower { get; }

    /// <summary>The greatest number.</summary>
    public Rational Upper { get; }

    /// <summary>Their difference.</summary>
    public Rational Width => Upper - Lower;

    /// <summary>Whether a number lies between the ends, or is one of them.</summary>
    public bool Contains(Rational value) => Lower <= value && value <= Upper;

    /// <summary>The interval as <c>[1/2, 3/4]</c>.</summary>
    public override string ToString() => $"[{Lower}, {Upper}]";

    /// <summary>The part inside another interval, which it meets.</summary>
    internal Interval Within(Interval? outer) => outer is not null
        ? new Interval(Lower > outer.Lower ? Lower : outer.Lower, Upper < outer.Upper ? Upper : outer.Upper)
        : this;
}
