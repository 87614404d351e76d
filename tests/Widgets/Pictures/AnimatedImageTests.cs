using SkiaSharp;
using static Porch.Widgets.Tests.SampleFiles;

namespace Porch.Widgets.Tests;

public class AnimatedImageTests
{
    private static readonly Rect Whole = new(0, 0, 8, 8);

    [Fact]
    public void Each_frame_shows_for_its_own_time()
    {
        using var app = Start(out var image, repeats: 0);

        // From the middle of one tenth of a second to the next, over two turns.
        Assert.Equal("RRRRGGBRRRRGGB", Watch(app, image, tenths: 14));
    }

    [Theory]
    [InlineData(null, "RRRRGGBBBBBBBBBBBB")]
    [InlineData(1, "RRRRGGBRRRRGGBBBBB")]
    public void It_stays_on_the_last_frame_after_its_loops_until_rewound(int? repeats, string expected)
    {
        using var app = Start(out var image, repeats);

        Assert.Equal(expected, Watch(app, image, tenths: 18));
        Assert.False(HasTimer(app));

        image.Rewind();
        Assert.Equal("RRRRGGB", Watch(app, image, tenths: 7));
    }

    [Theory]
    [InlineData("paused")]
    [InlineData("hidden")]
    [InlineData("parent hidden")]
    [InlineData("off the screen")]
    public void It_rests_and_then_goes_on_from_where_it_was(string reason)
    {
        using var app = Start(out var image, repeats: 0);
        Action<bool> rest = reason switch
        {
            "paused" => on => image.IsPaused = on,
            "hidden" => on => image.IsVisible = !on,
            "parent hidden" => on => image.Parent.IsVisible = !on,
            _ => on => ((Column)image.Parent).Children[0].Height = on ? 400 : 0,
        };
        Assert.Equal("RRRRG", Watch(app, image, tenths: 5));
        Assert.True(HasTimer(app));

        rest(true);
        app.Advance(TimeSpan.FromMilliseconds(1000));
        Assert.False(HasTimer(app));

        rest(false);
        Assert.Equal("GBRR", Watch(app, image, tenths: 4));
    }

    [Fact]
    public void It_plays_again_when_it_is_put_back_and_stops_for_a_still()
    {
        using var app = Start(out var image, repeats: 0);
        var root = app.Root;

        app.Root = null;
        Assert.False(HasTimer(app));
        app.Root = root;
        Assert.Contains('G', Watch(app, image, tenths: 7));
        image.Source = Bitmap.FromPixels(Whole.Size, [.. Enumerable.Repeat(Color.White, 64)]);

        Assert.Equal("WW", Watch(app, image, tenths: 2));
        Assert.False(HasTimer(app));
    }

    [Fact]
    public void A_WebP_plays_too()
    {
        using var app = Start(out var image, repeats: 0);

        // Red for 300 ms and blue for 200, twice.
        image.Source = Bitmap.Load(Convert.FromBase64String(
            "UklGRoQAAABXRUJQVlA4WAoAAAACAAAAAQAAAQAAQU5JTQYAAAD/////AgBBTk1GKAAAAAAAAAAAAAEAAAEAACwBAAJWUDhMDwAA"
            + "AC8BQAAABxD9j/4HIqL/AQBBTk1GKAAAAAAAAAAAAAEAAAEAAMgAAABWUDhMDwAAAC8BQAAABxDR//4HIqL/AQA="));

        Assert.Equal("RRRBBRRRBBBB", Watch(app, image, tenths: 12));
    }

    [Fact]
    public void Frames_build_on_each_other_in_any_order_of_asking()
    {
        var bitmap = Bitmap.Load(Gif(
            new Size(4, 1),
            0,
            new GifFrame(new Rect(0, 0, 4, 1), 0),
            new GifFrame(new Rect(0, 0, 1, 1), 1),
            new GifFrame(new Rect(1, 0, 1, 1), 2, Disposal: SKCodecAnimationDisposalMethod.RestorePrevious),
            new GifFrame(new Rect(2, 0, 1, 1), 3, Disposal: SKCodecAnimationDisposalMethod.RestoreBackgroundColor),
            new GifFrame(new Rect(3, 0, 1, 1), 2)));
        string[] expected = ["RRRR", "GRRR", "GBRR", "GRWR", "GR-B"];
        uint[] row = new uint[4];
        foreach (int frame in new[] { 0, 1, 2, 3, 4, 2, 4, 0, 3, 3, 1 })
        {
            bitmap.Render(frame, Framing.Of(bitmap.Size, bitmap.Size, ImageFit.None)).Read(default, row);

            Assert.Equal(expected[frame], string.Concat(row.Select(Initial)));
        }
    }

    /// <summary>Red for 400 ms, green for 200, and blue with no time given, which means 100.</summary>
    private static TestApp Start(out Image image, int? repeats)
    {
        image = new Image { Fit = ImageFit.None };
        var app = TestApp.Start(new Column { new Column { new Label { Height = 0 }, image } });

        // Just after power-on the panel takes updates late.
        app.Advance(TimeSpan.FromMilliseconds(300));
        image.Source = Bitmap.Load(Gif(Whole.Size, repeats, new(Whole, 0, 400), new(Whole, 1, 200), new(Whole, 2, 0)));
        return app;
    }

    private static bool HasTimer(TestApp app) => app.Simulation.Session.Tree.Timers.NextDue != TimeSpan.MaxValue;

    private static char Initial(uint pixel) => "-RGBW"[1 + Array.FindIndex(GifColors, color => color.Bgra == pixel)];

    private static string Watch(TestApp app, Image image, int tenths)
    {
        var start = app.Now;
        string seen = "";
        for (int i = 0; i < tenths; i++)
        {
            app.Advance(start + TimeSpan.FromMilliseconds((100 * i) + 60) - app.Now);
            seen += Initial(app.Glass[image.ScreenBounds.Center.X, image.ScreenBounds.Center.Y].Bgra);
        }

        app.Advance(start + TimeSpan.FromMilliseconds(100 * tenths) - app.Now);
        return seen;
    }
}
