using System.Reflection;
using System.Runtime.Versioning;

namespace Kronecker.Tests;

public class BuildTests
{
#if PORTABLE
    private const string Expected = ".NETStandard,Version=v2.0";
#else
    private const string Expected = ".NETCoreApp,Version=v10.0";
#endif

    [Fact]
    public void The_intended_build_of_the_runtime_is_loaded() =>
        Assert.Equal(
            Expected, typeof(Polynomial).Assembly.GetCustomAttribute<TargetFrameworkAttribute>()?.FrameworkName);
}
