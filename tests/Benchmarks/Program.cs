using System.Runtime.InteropServices;
using Kronecker.Benchmarks;

if (args is [Worker.Flag, string threads])
{
    Worker.Run(int.Parse(threads, provider: null));
    return 0;
}

if (Settings.Parse(args) is not { } settings)
{
    Console.Error.WriteLine(Settings.Usage);
    return 2;
}

Console.WriteLine($"{RuntimeInformation.FrameworkDescription}, {Environment.ProcessorCount} cores");
bool finished = Comparison.Run(settings);
(string Name, Action Run)[] sections =
[
    ("small", SmallQuestions.Run),
    ("multiply", Products.Run),
    ("quotient", QuotientProducts.Run),
    ("editor", EditorCost.Run),
    ("limits", LimitChecks.Run),
];
foreach ((string name, Action run) in sections)
{
    if (settings.Filter.IsMatch(name))
    {
        run();
    }
}

return finished ? 0 : 1;
