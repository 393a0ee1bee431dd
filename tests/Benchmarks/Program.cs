using Kronecker.Benchmarks;

if (args is [Worker.Flag, string threads])
{
    Worker.Run(int.Parse(threads, null));
    return 0;
}

if (Settings.Parse(args) is not { } settings)
{
    Console.Error.WriteLine(Settings.Usage);
    return 2;
}

Console.WriteLine($"{System.Runtime.InteropServices.RuntimeInformation.FrameworkDescription}, {Environment.ProcessorCount} cores");
bool finished = Comparison.Run(settings);
foreach ((string name, Action run) in ((string, Action)[])[("small", SmallQuestions.Run), ("multiply", Products.Run),
    ("editor", EditorCost.Run), ("limits", LimitChecks.Run)])
{
    if (settings.Filter.IsMatch(name))
    {
        run();
    }
}

return finished ? 0 : 1;
