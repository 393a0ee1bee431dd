using Kronecker.Limits;
using Kronecker.Polynomials;

namespace Kronecker.Analyzers.Proofs;

/// <summary>What is known on one way through a function: values, and the outcomes of the tests on the way.</summary>
internal sealed class Path(Budget budget)
{
    private const int StepsForACopy = 32;

    /// <summary>By symbol, or by the id of a flow capture. One that is missing may hold anything.</summary>
    public Dictionary<object, Value> Values { get; private init; } = [];

    /// <summary>Each is an <see cref="Equation"/>, the negation of one, or an <see cref="Inequality"/>.</summary>
    public List<Condition> Facts { get; private init; } = [];

    /// <summary>Whether a run that starts with the same values is sure to come this way.</summary>
    public bool IsCertain { get; set; }

    /// <summary>What all the paths know.</summary>
    public static Path Join(IReadOnlyList<Path> paths)
    {
        Path joined = paths[0].Copy();
        foreach (Path other in paths.Skip(1))
        {
            HashSet<Condition> facts = [.. other.Facts];
            joined.Facts.RemoveAll(fact => !facts.Contains(fact));
            foreach (object key in joined.Values.Keys.ToArray())
            {
                joined.KeepIfShared(key, other);
            }
        }

        return joined;
    }

    /// <summary>A copy, which is not certain.</summary>
    public Path Copy()
    {
        budget.Spend(StepsForACopy + Values.Count + Facts.Count);
        return new Path(budget) { Values = new Dictionary<object, Value>(Values), Facts = [.. Facts] };
    }

    public void Forget(IEnumerable<object> keys)
    {
        foreach (object key in keys)
        {
            Values.Remove(key);
        }
    }

    public void AddZero(TermList f) => Facts.Add(new Equation(f, Modulus: 0, Divisor: null));

    /// <summary>
    /// The ways on which a condition holds: this very path if it is plainly true, and otherwise copies.
    /// </summary>
    public List<Path> Where(Condition condition)
    {
        Levels.Enter(budget);
        switch (condition)
        {
            case Truth truth:
                return truth.Holds ? [this] : [];
            case Conjunction both:
                return [.. Where(both.Left).SelectMany(path => path.Where(both.Right))];
            case Negation { Operand: Conjunction both }:
                return [.. Where(!both.Left), .. Where(both.Left & !both.Right)];
            case Negation { Operand: Inequality inequality }:
                return WhereOrdered(inequality.Opposite);
            case Inequality inequality:
                return WhereOrdered(inequality);
            default:
                return Facts.Contains(!condition) ? [] : [With(condition)];
        }
    }

    private Path With(Condition fact)
    {
        Path next = Copy();
        next.Facts.Add(fact);
        return next;
    }

    private List<Path> WhereOrdered(Inequality fact)
    {
        Path next = Copy();
        foreach (Inequality earlier in Facts.OfType<Inequality>())
        {
            TermList total = Sums.Add(earlier.Slack.Terms, fact.Slack.Terms);
            budget.Spend(1 + total.Count);
            if (total.IsConstant && total.Lead < 0)
            {
                return [];
            }

            if (total.IsZero)
            {
                next.AddZero(fact.Slack.Terms);
            }
        }

        if (fact.Slack.Extent.Most == 0)
        {
            next.AddZero(fact.Slack.Terms);
        }

        next.Narrow(fact.Above, new Extent(fact.Below.Extent.Least + fact.Gap, Most: null));
        next.Narrow(fact.Below, new Extent(Least: null, fact.Above.Extent.Most - fact.Gap));
        next.Facts.Add(fact);
        return [next];
    }

    /// <summary>A narrower extent shows that a later step, such as i++ under i &lt; n, does not wrap.</summary>
    private void Narrow(Number number, Extent extent)
    {
        foreach (object key in Values.Keys.ToArray())
        {
            if (Values[key] is Number held && held.Terms.Equals(number.Terms))
            {
                Values[key] = held.Within(extent);
            }
        }
    }

    private void KeepIfShared(object key, Path other)
    {
        other.Values.TryGetValue(key, out Value? theirs);
        if (Values[key] is Number a && theirs is Number b && a.Terms.Equals(b.Terms))
        {
            Values[key] = new Number(a.Terms, a.Extent.Join(b.Extent));
        }
        else if (!ReferenceEquals(Values[key], theirs))
        {
            Values.Remove(key);
        }
    }
}
