using System.Text.RegularExpressions;

namespace Porch.Gallery.Tests;

public partial class ManualTests
{
    private static readonly Lazy<string[]> Sources =
        new(() => [.. Repository.Files("*.cs").Select(path => Squeeze(File.ReadAllText(path)))]);

    public static TheoryData<string> Documents =>
        [.. Repository.Files("*.md").Select(path => Path.GetRelativePath(Repository.Root, path))];

    [Theory]
    [MemberData(nameof(Documents))]
    public void Every_example_is_code_that_is_compiled(string document)
    {
        var examples = Example().Matches(Repository.Read(document)).Select(match => match.Groups[1].Value);

        Assert.DoesNotContain(
            examples, example => !Sources.Value.Any(source => source.Contains(Squeeze(example), StringComparison.Ordinal)));
    }

    [Theory]
    [MemberData(nameof(Documents))]
    public void Every_link_and_picture_exists(string document)
    {
        string folder = Path.GetDirectoryName(Repository.PathOf(document));
        string prose = Example().Replace(Repository.Read(document), "");
        var targets = LocalLink().Matches(prose).Select(match => match.Groups[1].Value);

        Assert.DoesNotContain(targets, target => !Path.Exists(Path.Combine(folder, target)));
    }

    private static string Squeeze(string code) => string.Concat(code.Where(each => !char.IsWhiteSpace(each)));

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example();

    [GeneratedRegex(@"\]\((?!https?:|#)([^)#]+)[^)]*\)")]
    private static partial Regex LocalLink();
}
