using System.Reflection.Metadata;
using System.Runtime.CompilerServices;

[assembly: MetadataUpdateHandler(typeof(Porch.Hosting.HotReload))]

namespace Porch.Hosting;

/// <summary>
/// Hears from <c>dotnet watch</c> that code has changed. The runtime calls a static method, so the list has to be static too;
/// it is weak, and keeps no app alive. Use it only behind <see cref="MetadataUpdater.IsSupported"/>, so that trimming removes it.
/// </summary>
internal static class HotReload
{
    private static readonly ConditionalWeakTable<RootBuilder, object?> Builders = [];

    public static void Watch(RootBuilder builder) => Builders.AddOrUpdate(builder, null);

    /// <summary>The runtime finds this method by its name.</summary>
    public static void UpdateApplication(Type[]? changed)
    {
        foreach (var (builder, _) in Builders)
        {
            builder.RebuildSoon();
        }
    }
}
