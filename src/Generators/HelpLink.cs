using System.Reflection;

namespace Kronecker.Generators;

/// <summary>
/// Links to the manual. Roslyn drops one that is not absolute, so there are none unless this assembly was built with
/// the property RepositoryUrl.
/// </summary>
internal static class HelpLink
{
    private const string GitSuffix = ".git";

    private static readonly string? Repository = typeof(HelpLink).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>()
        .FirstOrDefault(metadata => metadata.Key == "RepositoryUrl")?.Value;

    public static string? To(string id) => To(id, Repository);

    public static string? To(string id, string? repository)
    {
        if (!Uri.TryCreate(repository, UriKind.Absolute, out Uri? address) || address.Scheme is not ("https" or "http"))
        {
            return null;
        }

        // A password in the address must not reach users.
        string root = address.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped);
        root = root.TrimEnd('/');
        root = root.EndsWith(GitSuffix, StringComparison.Ordinal) ? root[..^GitSuffix.Length] : root;
        return $"{root}/blob/HEAD/docs/diagnostics.md#{id.ToLowerInvariant()}";
    }
}
