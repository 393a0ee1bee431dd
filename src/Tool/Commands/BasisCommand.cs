namespace Kronecker.Tool;

internal sealed class BasisCommand : ToolCommand
{
    private readonly EquationOptions _equations;

    public BasisCommand()
        : base("basis", "The reduced Gröbner basis, which over Z is a strong one") =>
        _equations = new EquationOptions(this, defaultRing: "Z");

    public override string[] Examples =>
        ["basis \"x^2 = 2y, x*y = 3\"", "basis system.txt --ring \"GF(32003)\" --order lex --variables z,y,x"];

    public override void Run(Call call)
    {
        Ideal<Polynomial> ideal = _equations.Read(call).Ideal;
        call.Report.List("generators", ideal.GroebnerBasis(call.Options, call.Token));
    }
}
