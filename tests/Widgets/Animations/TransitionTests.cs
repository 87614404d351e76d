using Xunit.Abstractions;

namespace Porch.Widgets.Tests;

/// <summary>The worst case throughout: every pixel differs between the pages.</summary>
public class TransitionTests(ITestOutputHelper output)
{
    private const int Fast = 62_500_000;
    private const int Rated = 15_000_000;

    public static TheoryData<int, Rotation> Boards
    {
        get
        {
            var boards = new TheoryData<int, Rotation>
            {
                { 6_000_000, Rotation.None },
                { 30_000_000, Rotation.None },
                { 42_000_000, Rotation.Clockwise90 },
            };
            foreach (var rotation in Enum.GetValues<Rotation>())
            {
                boards.Add(Fast, rotation);
                boards.Add(Rated, rotation);
            }

            return boards;
        }
    }

    [Theory]
    [MemberData(nameof(Boards))]
    public void No_transition_tears(int hz, Rotation rotation)
    {
        var tabs = new Tabs { { "One", Page(0) }, { "Two", Page(1) } };
        var carousel = new Carousel { Page(2), Page(3) };
        var navigator = new Navigator(tabs);
        var dialog = new Dialog("Dialog", Page(4));
        using var app = TestApp.Start(navigator, new() { BusHz = hz, Rotation = rotation });
        Action[] steps =
        [
            () => app.Tap("Two"),
            () => (tabs.Transition, tabs.SelectedIndex) = (Transition.Slide, 0),
            () => navigator.Push(carousel, "Title"),
            () => app.Drag(new Point(200, 120), new Point(40, 120), TimeSpan.FromMilliseconds(150)),
            () => dialog.ShowAsync(navigator),
            () => dialog.Close(),
            () => Toast.Show(navigator, string.Concat(Enumerable.Repeat("A long message. ", 10))),
            () => app.Tap(new Point(120, app.Glass.Size.Height - 30)),
            () => navigator.Pop(),
        ];

        foreach (var step in steps)
        {
            var before = app.Glass;
            step();
            app.Settle();
            Assert.NotNull(app.Glass.DifferenceFrom(before));
            Assert.Equal((0, 0), (app.TornRefreshes, app.OversizedUpdates));
        }

        Assert.Null(FreshPaint.DifferenceOnGlassOf(app));
        Assert.Empty(app.Violations);
    }

    [Theory]
    [MemberData(nameof(Boards))]
    public void Nor_does_one_that_interrupts_another(int hz, Rotation rotation)
    {
        var navigator = new Navigator(Page(0));
        var dialog = new Dialog("Dialog");
        using var app = TestApp.Start(navigator, new() { BusHz = hz, Rotation = rotation });
        var random = new Random(hz + (int)rotation);
        Action[] steps =
        [
            () => navigator.Push(Page(random.Next(5))),
            () => navigator.Replace(Page(random.Next(5))),
            () => navigator.Pop(),
            () => _ = dialog.IsAttached ? null : dialog.ShowAsync(navigator),
            () => dialog.Close(),
        ];

        for (int i = 0; i < 12; i++)
        {
            steps[random.Next(steps.Length)]();
            app.Advance(TimeSpan.FromMilliseconds(random.Next(70)));
        }

        app.Settle();
        Assert.Null(FreshPaint.DifferenceOnGlassOf(app));
        Assert.Equal((0, 0), (app.TornRefreshes, app.OversizedUpdates));
    }

    [Theory]
    [InlineData(Fast, true)]
    [InlineData(Rated, false)]
    public void A_fast_bus_slides_and_a_slow_one_wipes(int hz, bool slides)
    {
        var (navigator, page) = (new Navigator(Page(0)), Page(1));
        using var app = TestApp.Start(navigator, new() { BusHz = hz });
        app.Advance(TimeSpan.FromMilliseconds(500));
        var (start, updates) = (app.Now, app.Updates);

        navigator.Push(page);
        app.Advance(TimeSpan.FromMilliseconds(10));
        Assert.Equal(slides, page.ScreenBounds.X > 0);
        app.Settle();

        output.WriteLine($"{app.Updates - updates} updates in {(app.Now - start).TotalMilliseconds:0} ms");
        Assert.InRange(app.Updates - updates, 4, 14);
        Assert.InRange((app.Now - start).TotalMilliseconds, 80, 300);
        Assert.Null(app.Glass.DifferenceFrom(FreshPaint.Of(Page(1), app.Glass.Size, Theme.Dark)));
    }

    [Fact]
    public void The_same_change_made_without_a_transition_does_tear()
    {
        var pages = new Overlay { Page(0) };
        using var app = TestApp.Start(pages, new() { BusHz = Rated });

        pages.Children[0] = Page(1);
        app.Settle();

        Assert.True(app.TornRefreshes > 0);
    }

    [Fact]
    public void A_new_root_theme_or_overlay_is_wiped_in()
    {
        using var app = TestApp.Start(Page(0), new() { BusHz = Rated });
        IDisposable overlay = null;
        Action[] changes =
        [
            () => app.Root = new Label("New"),
            () => app.Theme = Theme.Light,
            () => overlay = app.Root.ShowOverlay(Page(1)),
            () => overlay.Dispose(),
        ];

        foreach (var change in changes)
        {
            change();
            app.Settle();
            Assert.Null(FreshPaint.DifferenceOnGlassOf(app));
        }

        Assert.Equal((0, 0), (app.TornRefreshes, app.OversizedUpdates));
    }

    [Fact]
    public void A_page_that_never_stops_changing_is_wiped_in_and_then_runs_freely()
    {
        var (navigator, live) = (new Navigator(Page(0)), new Label { VerticalAlignment = Alignment.Start });
        using var app = TestApp.Start(navigator, new() { BusHz = Rated });

        navigator.Push(new Overlay { Page(1), live });
        live.Animate(0, 1000, TimeSpan.FromSeconds(10), value => live.Text = $"{value}");
        app.Advance(TimeSpan.FromMilliseconds(300));

        Assert.False(navigator.Tree.Transitions.IsWiping);
        Assert.Equal(0, app.TornRefreshes);
        Assert.Null(FreshPaint.DifferenceOnGlassOf(app));
    }

    private static Stripes Page(int shade) => new(shade);

    /// <summary>No two columns, or pages, are alike, so a slide changes every pixel too.</summary>
    private sealed class Stripes(int shade) : Widget
    {
        protected override Size MeasureContent(Constraints constraints) => new(320, 320);

        protected override void Paint(Painter painter)
        {
            for (int x = 0; x < Bounds.Width; x++)
            {
                var color = new Color((byte)(x * 8), (byte)(x / 32 * 24), (byte)(40 + (shade * 48)));
                painter.Fill(new Rect(x, 0, 1, Bounds.Height), color);
            }
        }
    }
}
