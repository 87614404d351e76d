using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.CompilerServices;
using Porch.Input;

namespace Porch.Gallery.Tests;

/// <summary>What an app that runs for months relies on.</summary>
public class LongLifeTests
{
    private static readonly string[] DateReaders =
    [
        "DateTime.get_Now", "DateTime.get_UtcNow", "DateTime.get_Today", "DateTimeOffset.get_Now", "DateTimeOffset.get_UtcNow",
        "TimeProvider.GetUtcNow", "TimeProvider.GetLocalNow",
    ];

    [Fact]
    public void Every_page_is_collected_once_it_is_closed()
    {
        var navigator = new Navigator(new Label("Home")) { Transition = Transition.Cut };
        using var app = TestApp.Start(navigator);

        // Each is looked at before the next is opened, which could push out a reference to the last.
        Assert.All(Pages.All, page => Assert.Empty(Survivors(Visit(app, navigator, page))));
    }

    [Fact]
    public void No_assembly_reads_the_date()
    {
        var assemblies = Directory.GetFiles(AppContext.BaseDirectory, "Porch.*.dll")
            .Where(path => !path.EndsWith(".Tests.dll", StringComparison.Ordinal)).ToList();

        Assert.Contains(assemblies, path => MembersUsedBy(path).Contains("Stopwatch.GetTimestamp"));
        Assert.All(assemblies, path => Assert.Empty(MembersUsedBy(path).Intersect(DateReaders)));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference[] Visit(TestApp app, Navigator navigator, Page page)
    {
        var widget = page.Create();
        navigator.Push(widget);
        app.Settle();
        app.Press(Key.Tab);
        app.Press(Key.Enter);
        app.Tap(new Point(120, 100));
        WeakReference[] parts = [new(widget), .. widget.Descendants().Select(part => new WeakReference(part))];
        navigator.PopToFirst();
        app.Advance(TimeSpan.FromSeconds(1));
        return parts;
    }

    private static List<string> Survivors(WeakReference[] parts)
    {
        GC.Collect();
        return [.. parts.Select(part => part.Target?.ToString()).OfType<string>()];
    }

    private static List<string> MembersUsedBy(string path)
    {
        using var file = new PEReader(File.OpenRead(path));
        var metadata = file.GetMetadataReader();
        string TypeOf(MemberReference member) =>
            metadata.GetString(metadata.GetTypeReference((TypeReferenceHandle)member.Parent).Name);
        return
        [
            .. metadata.MemberReferences.Select(metadata.GetMemberReference)
                .Where(member => member.Parent.Kind == HandleKind.TypeReference)
                .Select(member => $"{TypeOf(member)}.{metadata.GetString(member.Name)}"),
        ];
    }
}
