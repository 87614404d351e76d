using Porch.Input;

namespace Porch.Hosting;

/// <summary>How device files and scripts name the keys: as a viewer does, and the soft keys besides.</summary>
internal static class KeySpelling
{
    public static IReadOnlyList<string> All { get; } = [.. KeyNames.All, "f1", "f2", "f3", "f4", "f5", "f6", "f7", "f8"];

    /// <summary>The key for one of <see cref="All"/>. The space bar is a <see cref="Key.Character"/>.</summary>
    public static Key ToKey(string name) =>
        name == "space" ? Key.Character : Enum.Parse<Key>(name.Replace("-", ""), ignoreCase: true);

    /// <summary>What a named key types.</summary>
    public static string TextOf(Key key) => key == Key.Character ? " " : "";
}
