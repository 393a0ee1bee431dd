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
return Comparison.Run(settings) ? 0 : 1;
