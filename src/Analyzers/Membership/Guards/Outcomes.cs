namespace Kronecker.Analyzers;

/// <summary>C#'s logic on the values that its operands may have.</summary>
internal static class Outcomes
{
    public static bool MayBe(this Outcome outcome, Outcome values) => (outcome & values) != Outcome.None;

    public static Outcome Of(object? constant) => constant switch
    {
        true => Outcome.True,
        false => Outcome.False,
        null => Outcome.Null,
        _ => Outcome.Other,
    };

    public static Outcome Not(Outcome value)
    {
        Outcome negated = Truth(mayHold: value.MayBe(Outcome.False), mayFail: value.MayBe(Outcome.True), value);
        return negated | (value & Outcome.Null);
    }

    public static Outcome And(Outcome left, Outcome right) => Truth(
        mayHold: left.MayBe(Outcome.True) && right.MayBe(Outcome.True),
        mayFail: (left | right).MayBe(~Outcome.True),
        left | right);

    public static Outcome Or(Outcome left, Outcome right) => Not(And(Not(left), Not(right)));

    public static Outcome Equal(Outcome left, Outcome right)
    {
        bool isOneValue = left == right && left is Outcome.True or Outcome.False or Outcome.Null;
        return Truth(mayHold: left.MayBe(right), mayFail: !isOneValue, left | right);
    }

    private static Outcome Truth(bool mayHold, bool mayFail, Outcome operands)
    {
        Outcome holds = mayHold ? Outcome.True : Outcome.None;
        Outcome fails = mayFail ? Outcome.False : Outcome.None;
        return holds | fails | (operands & Outcome.Doubt);
    }
}
