using Kronecker.Limits;
using Kronecker.Planning;
using Kronecker.Polynomials;
using Kronecker.Solving;

namespace Kronecker.Tests;

public class RaceTests
{
    private const long Million = 1_000_000;

    [Fact]
    public void A_leader_is_never_restarted_and_a_challenger_gets_only_its_share()
    {
        Runner leader = new(100 * Million, Decision.Member);
        Runner challenger = new(long.MaxValue, Decision.NonMember);

        Assert.Same(Decision.Member, Run(new Budget(), leader, new Challenger(challenger, Handicap: 10)));
        Assert.Equal(1, leader.Starts);
        Assert.InRange(challenger.Done, 5 * Million, 10 * Million);
    }

    [Fact]
    public void A_challenger_ends_a_hopeless_leader()
    {
        Budget budget = new();
        Runner leader = new(long.MaxValue, Decision.Member);
        Runner challenger = new(5 * Million, Decision.NonMember);

        Assert.Same(Decision.NonMember, Run(budget, leader, new Challenger(challenger, Handicap: 4)));
        Assert.InRange(leader.Done, 18 * Million, 40 * Million);
        Assert.InRange(budget.Spent, leader.Done + challenger.Done, leader.Done + challenger.Done + Million / 10);
    }

    [Fact]
    public void A_challenger_that_does_not_apply_is_asked_once()
    {
        Runner challenger = new(0, null);
        Run(new Budget(), new Runner(10 * Million, Decision.Member), new Challenger(challenger, Handicap: 1));
        Assert.Equal(1, challenger.Starts);
    }

    [Fact]
    public void The_limit_on_steps_covers_all_who_run()
    {
        Runner leader = new(long.MaxValue, null);
        Runner challenger = new(long.MaxValue, null);
        Budget budget = new(new SolverOptions { MaxSteps = 3 * Million });

        Assert.Throws<LimitExceededException>(() => Run(budget, leader, new Challenger(challenger, Handicap: 1)));
        Assert.InRange(leader.Done + challenger.Done, 29 * Million / 10, 3 * Million);
    }

    [Fact]
    public void Progress_names_the_strategy_that_answered_and_its_steps()
    {
        List<SolverProgress> reports = [];
        Ideal<Polynomial> ideal = Forcing.Ideal("Q", Systems.Variables(5), Systems.Cyclic(5), MonomialOrder.Lex);

        ideal.GroebnerBasis(new SolverOptions { Progress = new Reports(reports.Add) });

        SolverProgress[] answers = [.. reports.Where(report => report.HasAnswered)];
        Assert.Equal(["affine run", "FGLM"], answers.Select(answer => answer.Strategy));
        Assert.InRange(answers[1].StrategySteps, answers[0].StrategySteps + 1, answers[1].Steps);
        Assert.Equal(
            $"answered by FGLM in {answers[1].StrategySteps} of {answers[1].Steps} steps", reports[^1].ToString());
    }

    private static Decision? Run(Budget budget, Strategy leader, params Challenger[] challengers)
    {
        Workspace span = new(CoefficientRing.Z, MonomialOrder.Grevlex, 1, []);
        MembershipQuestion question = new(span, VectorValue.Zero(1), NeedsCofactors: false);
        return new Race<Decision>(question, new Heat(leader, challengers), budget).Run();
    }

    /// <summary>Answers after so many steps, and resumes where it was stopped.</summary>
    private sealed class Runner(long steps, Decision? answer) : Strategy
    {
        public int Starts { get; private set; }

        public long Done { get; private set; }

        public override string Name => "runner";

        public override Decision? Decide(MembershipQuestion question, Budget budget)
        {
            Starts++;
            while (Done < steps)
            {
                budget.Spend(1000);
                Done += 1000;
            }

            return answer;
        }
    }
}
