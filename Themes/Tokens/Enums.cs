using System.Runtime.CompilerServices;

namespace Porch.Themes;

/// <summary>Refuses a number that was cast to an enum but is none of its members.</summary>
internal static class Enums
{
    public static T Require<T>(T value, [CallerMemberName] string name = "")
        where T : struct, Enum
    {
        foreach (var member in Members<T>.All)
        {
            if (EqualityComparer<T>.Default.Equals(member, value))
            {
                return value;
            }
        }

        throw Undefined(value, name);
    }

    public static T? Require<T>(T? value, [CallerMemberName] string name = "")
        where T : struct, Enum => value is { } given ? Require(given, name) : null;

    public static ArgumentOutOfRangeException Undefined<T>(T value, string name)
        where T : struct, Enum => new(name, value, $"{name} must be one of {string.Join(", ", Members<T>.All)}.");

    // Enum.IsDefined would allocate now and then, as a garbage collection may empty its cache.
    private static class Members<T>
        where T : struct, Enum
    {
        public static readonly T[] All = Enum.GetValues<T>();
    }
}
