using Kronecker.Solving;

namespace Kronecker.Planning;

/// <summary>
/// For saturations and radicals, works with powers of f and no new variable. It is quick when a low power suffices, or
/// when f is one term, whose powers cost nothing.
/// </summary>
internal sealed class RisingPowers : Strategy
{
    private const int Squarings = 3;

    public static RisingPowers Instance { get; } = new();

    public override string Name => "rising powers";

    public override VectorList? Saturate(SaturationQuestion question, Budget budget)
    {
        (Solver span, PolynomialValue divisor) = question;
        while (true)
        {
            Solver larger = span.DivideBy(divisor, budget);
            if (span.Includes(larger, budget))
            {
                return larger.Generators;
            }

            span = larger;
            if (divisor.Numerator.Count == 1)
            {
                divisor = span.Ring.Arithmetic.Pow(divisor, 2, budget);
            }
        }
    }

    public override Decision? DecideRadical(RadicalQuestion question, Budget budget)
    {
        (Solver ideal, PolynomialValue power) = question;
        for (int squarings = 0; !ideal.Contains([power], budget); squarings++)
        {
            if (squarings == Squarings)
            {
                return null;
            }

            power = ideal.Ring.Arithmetic.Pow(power, 2, budget);
        }

        return Decision.Member;
    }
}
