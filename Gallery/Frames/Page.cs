namespace Porch.Gallery;

/// <summary>A screen that <c>--page</c> can name.</summary>
internal sealed record Page(string Name, Func<Widget> Create)
{
    public string Title => TitleOf(Name[(Name.IndexOf('/') + 1)..]);

    public static string TitleOf(string kebabName) =>
        string.Concat(kebabName.Split('-').Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
}
