namespace Kronecker.Tool;

internal sealed class EliminateCommand : ToolCommand
{
    private readonly Argument<string> _names = new("VARIABLES") { Description = "Those to eliminate, such as s,t" };
    private readonly EquationOptions _equations;

    public EliminateCommand()
        : base("eliminate", "All that follows from some equations and is free of some variables")
    {
        Add(_names);
        _equations = new EquationOptions(this, defaultRing: "Z");
    }

    public override string[] Examples => ["eliminate t \"x = t^2\" \"y = t^3\"", "eliminate s,t surface.txt --ring Q"];

    public override void Run(Call call)
    {
        string written = call.Arguments.GetRequiredValue(_names);
        IReadOnlyList<string> names = EquationOptions.ReadNames(written, "The variables to eliminate come first");
        Ideal<Polynomial> ideal = _equations.Read(call).Ideal;
        Polynomial[] variables = [.. names.Select(ideal.Ring.Variable)];
        call.Report.List("generators", ideal.Eliminate(variables, call.Options, call.Token).Generators);
    }
}
