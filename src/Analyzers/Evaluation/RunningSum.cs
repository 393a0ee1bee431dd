using Kronecker.Limits;
using Kronecker.Polynomials;

namespace Kronecker.Analyzers;

/// <summary>
/// A sum of polynomials, vectors or spans that is not yet added up. It is an immutable chain of parts, each under half
/// the size of the one before, so n terms take n log n steps in any grouping. A factor of one term waits likewise.
/// </summary>
internal sealed class RunningSum
{
    // Up to this size, multiplying at once costs no more than keeping the factor.
    private const int Small = 8;

    private readonly RunningSum? _earlier;
    private readonly object _part;
    private readonly Polynomial? _factor;
    private readonly long _partSize;
    private readonly long _size;
    private object? _total;

    private RunningSum(RunningSum? earlier, object part, Polynomial? factor = null)
    {
        _earlier = earlier;
        _part = part;
        _factor = factor;
        _partSize = SizeOf(part);
        _size = _partSize + (earlier?._size ?? 0);
    }

    /// <summary>One of its parts, which all have the same ring.</summary>
    public object LastPart => _part;

    /// <summary>The ring of a polynomial or a vector; null for a span, whose generators keep their order.</summary>
    private PolynomialRing? Ring => (_part as Polynomial)?.Ring ?? (_part as UntypedVector)?.Ring;

    /// <summary>The plain value; anything but a running sum is that already.</summary>
    public static object Total(object value, Budget budget) => value is RunningSum sum ? sum.AddUp(budget) : value;

    /// <summary>The result of an operator, or null if it is none that can wait.</summary>
    public static object? Binary(BinaryOperatorKind kind, object left, object right, Budget budget)
    {
        if (Of(left) is not { } a || Of(right) is not { } b)
        {
            return null;
        }

        return kind switch
        {
            BinaryOperatorKind.Add => Add(a, b, budget),
            BinaryOperatorKind.Subtract when b.Ring is { } ring => Add(a, b.Times(-ring.One, budget), budget),
            BinaryOperatorKind.Multiply when a.Ring is not null && b.AsTerm() is { } term => a.Times(term, budget),
            BinaryOperatorKind.Multiply when b.Ring is not null && a.AsTerm() is { } term => b.Times(term, budget),
            _ => null,
        };
    }

    public static object? Negate(object value, Budget budget) =>
        Of(value) is { Ring: { } ring } sum ? sum.Times(-ring.One, budget) : null;

    private static RunningSum? Of(object value) => value switch
    {
        RunningSum sum => sum,
        Polynomial or UntypedVector or Ideal<Polynomial> or UntypedSpan => new RunningSum(earlier: null, value),
        _ => null,
    };

    private static long SizeOf(object part) => part switch
    {
        Polynomial f => 1 + f.Numerator.Count,
        UntypedVector vector => vector.Components.Sum(SizeOf),
        _ => 1 + Algebra.SolverOf(part)!.Generators.Count,
    };

    private static RunningSum Add(RunningSum left, RunningSum right, Budget budget)
    {
        if (right.Ring is not null && right._size > left._size)
        {
            (left, right) = (right, left);
        }

        object part = right.AddUp(budget);
        RunningSum? earlier = left;
        while (earlier is not null && earlier._partSize <= 2 * SizeOf(part))
        {
            part = Plus(earlier.ScaledPart(budget), part, budget);
            earlier = earlier._earlier;
        }

        return new RunningSum(earlier, part);
    }

    private static object Plus(object left, object right, Budget budget)
    {
        budget.Spend(SizeOf(left) + SizeOf(right));
        return left switch
        {
            Polynomial f => f + (Polynomial)right,
            UntypedVector vector => vector + (UntypedVector)right,
            Ideal<Polynomial> ideal => ideal + (Ideal<Polynomial>)right,
            _ => (UntypedSpan)left + (UntypedSpan)right,
        };
    }

    private static object Scale(Polynomial factor, object part, Budget budget)
    {
        if (part is UntypedVector vector)
        {
            return Modules.Scale(factor, vector, budget);
        }

        return factor.With(factor.Ring.Arithmetic.Multiply(factor.Value, ((Polynomial)part).Value, budget));
    }

    private Polynomial? AsTerm() =>
        _earlier is null && _factor is null && _part is Polynomial { Numerator.Count: <= 1 } term ? term : null;

    private RunningSum Times(Polynomial term, Budget budget)
    {
        RunningSum? earlier = _earlier?.Times(term, budget);
        Polynomial factor = _factor is null ? term : (Polynomial)Scale(term, _factor, budget);
        return _partSize <= Small
            ? new RunningSum(earlier, Scale(factor, _part, budget))
            : new RunningSum(earlier, _part, factor);
    }

    private object ScaledPart(Budget budget) => _factor is null ? _part : Scale(_factor, _part, budget);

    private object AddUp(Budget budget)
    {
        if (_total is null)
        {
            object total = ScaledPart(budget);
            for (RunningSum? sum = _earlier; sum is not null; sum = sum._earlier)
            {
                total = Plus(sum.ScaledPart(budget), total, budget);
            }

            _total = total;
        }

        return _total;
    }
}
