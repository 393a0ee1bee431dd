namespace Kronecker.Tests;

public class CorpusTests
{
    [Theory]
    [MemberData(nameof(Corpus.Ids), "member", MemberType = typeof(Corpus))]
    public void Verdicts(string id)
    {
        var problem = Corpus.Get(id);
        Membership<Polynomial> answer = problem.Span.Membership(problem.Target);
        Assert.Equal((bool)problem.Expected["member"]!, answer.IsMember);
        Assert.Equal(answer.IsMember, problem.Span.Contains(problem.Target));
        Assert.True(!answer.IsMember || Combine(problem, answer.Cofactors) == problem.Target);
#if PORTABLE
        Assert.Null(answer.Certify().Verify().Flaw);
#else
        Certificate stored = Certificate.FromJson(answer.Certify().ToJson());
        Assert.Null(stored.Verify().Flaw);
        Assert.Equal((answer.Certify(), answer.IsMember, problem.Target), (stored, stored.IsMember, stored.Target));
#endif
    }

    [Theory]
    [MemberData(nameof(Corpus.Ids), "least-degree", MemberType = typeof(Corpus))]
    public void Least_degrees(string id)
    {
        var problem = Corpus.Get(id);
        IReadOnlyList<Polynomial> cofactors = problem.Span.LeastDegreeCofactors(problem.Target)!;
        Assert.Equal(problem.Target, Combine(problem, cofactors));
        Assert.Equal((int)problem.Expected["degree"]!, cofactors.Max(cofactor => cofactor.Degree));
    }

    [Theory]
    [MemberData(nameof(Corpus.Ids), "multiplier", MemberType = typeof(Corpus))]
    public void Multipliers(string id)
    {
        var problem = Corpus.Get(id);
        Assert.Equal(
            BigInteger.Parse((string)problem.Expected["multiplier"]!, null), problem.Span.Multiplier(problem.Target));
    }

    [Theory]
    [MemberData(nameof(Corpus.Ids), "syzygies", MemberType = typeof(Corpus))]
    [MemberData(nameof(Corpus.Ids), "intersect", MemberType = typeof(Corpus))]
    [MemberData(nameof(Corpus.Ids), "quotient", MemberType = typeof(Corpus))]
    [MemberData(nameof(Corpus.Ids), "contract", MemberType = typeof(Corpus))]
    public void Spans(string id)
    {
        var problem = Corpus.Get(id);
        UntypedSpan found = (string?)problem.Fields["task"] switch
        {
            "syzygies" => problem.Span.Syzygies(),
            "intersect" => problem.Span.Intersect(problem.SpanOf(problem.Fields["others"])),
            "quotient" =>
                problem.Ring.Span(
                    1,
                    problem.Span.Quotient(problem.SpanOf(problem.Fields["others"])).Generators
                        .Select(f => problem.Ring.Vector(f))),
            _ => problem.Span.Contract().Contraction,
        };
        Assert.Equal(problem.SpanOf(problem.Expected["generators"], (int)problem.Expected["rank"]!), found);
    }

    private static UntypedVector Combine(Corpus problem, IReadOnlyList<Polynomial> cofactors) =>
        problem.Ring.MapTo(problem.Span.Rank, problem.Span.Generators).Apply(problem.Ring.Vector([.. cofactors]));
}
