namespace Porch.Widgets.Tests;

public class DitheringTests
{
    private static readonly Gradient Dusk = new(Color.FromRgb(0x101830), Color.FromRgb(0x305078), Angle: 90);

    [Fact]
    public void A_gradient_averages_to_its_true_colour_with_no_bands()
    {
        using var app = TestApp.Start(new Canvas((painter, _) => painter.Fill(painter.Bounds, Dusk)));
        var glass = app.Glass;

        for (int x = 0; x < 240; x += 4)
        {
            // Plain rounding would be out by as much as 4, and truncation by 7.
            var block = glass.PixelsIn(new Rect(x, 0, 4, 4));
            var expected = Dusk.From.Mix(Dusk.To, (x + 1.5) / 239);
            Assert.InRange(block.Average(pixel => pixel.R) - expected.R, -2, 2);
            Assert.InRange(block.Average(pixel => pixel.B) - expected.B, -2, 2);
        }
    }

    [Theory]
    [InlineData(0, 120, 319, 120, 0)]
    [InlineData(90, 0, 160, 239, 160)]
    [InlineData(180, 120, 0, 120, 319)]
    [InlineData(-45, 239, 319, 0, 0)]
    public void A_gradient_runs_toward_its_angle(double angle, int fromX, int fromY, int toX, int toY)
    {
        using var app = TestApp.Start(new Card { Gradient = new(Color.Black, Color.White, angle), CornerRadius = 0 });

        Assert.Equal((Color.Black, Color.White), (app.Glass[fromX, fromY], app.Glass[toX, toY]));
    }

    [Fact]
    public void Flat_fills_are_never_dithered()
    {
        var between = Color.FromRgb(0x345678);
        using var app = TestApp.Start(new Canvas((painter, _) =>
        {
            painter.Fill(new Rect(0, 0, 8, 8), between);
            painter.Fill(new Rect(8, 0, 8, 8), new Gradient(between, between));
        }));

        Assert.Single(app.Glass.PixelsIn(new Rect(0, 0, 16, 8)).Distinct());
    }

    [Fact]
    public void Every_level_of_RGB565_is_left_alone_however_it_was_widened()
    {
        for (int level = 0; level < 64; level++)
        {
            int five = level / 2;
            var editors = new Color((byte)((five << 3) | (five >> 2)), (byte)((level << 2) | (level >> 4)), 0);
            foreach (var color in new[] { editors, editors.AsShown })
            {
                var pattern = Enumerable.Range(0, 16).Select(i => Rgb565.FromBgra(Dither.Apply(color.Bgra, i % 4, i / 4)));
                Assert.All(pattern, pixel => Assert.Equal((five << 11) | (level << 5), pixel));
            }
        }
    }

    [Theory]
    [InlineData(0x38BEF7, 7, true, 1)]
    [InlineData(0x38BEF7, 211, true, 1)]
    [InlineData(0x340000, 50, true, 2)]
    [InlineData(0x340000, 50, false, 1)]
    public void A_flat_picture_is_dithered_only_between_levels(int rgb, int width, bool isDithered, int colors)
    {
        var flat = Bitmap.FromPixels(new Size(99, 99), [.. Enumerable.Repeat(Color.FromRgb(rgb), 99 * 99)]);
        var image = new Image(flat) { Width = width, IsDithered = isDithered };
        using var app = TestApp.Start(new Column { image });

        Assert.Equal(colors, app.Glass.PixelsIn(image.ScreenBounds).Distinct().Count());
    }

    [Fact]
    public void The_pattern_moves_with_the_drawing()
    {
        var card = new Card { Gradient = new(Dusk.From, Dusk.To, 140), Width = 100, Height = 60 };
        using var app = TestApp.Start(new Column { Align = Alignment.Start, Children = { card } });
        var before = app.Glass.PixelsIn(card.ScreenBounds);

        card.Margin = new Insets(3, 5, 0, 0);
        app.Settle();

        Assert.Equal(new Point(3, 5), card.ScreenBounds.Position);
        Assert.Equal(before, app.Glass.PixelsIn(card.ScreenBounds));
    }

    [Theory]
    [InlineData(Rotation.None)]
    [InlineData(Rotation.Clockwise90)]
    public void Repainting_any_part_leaves_no_seam(Rotation rotation)
    {
        var random = new Random(5);
        var noise = Bitmap.FromPixels(new Size(9, 7), [.. Enumerable.Range(0, 63).Select(_ =>
            Color.FromRgb(random.Next()).WithOpacity(random.NextDouble()))]);
        Rect Anywhere() => new(random.Next(200), random.Next(200), random.Next(90), random.Next(90));
        Rect clip = Anywhere(), patch = Anywhere();
        var canvas = new Canvas((painter, _) =>
        {
            painter.Fill(painter.Bounds, 30, Dusk with { Angle = 33 });
            painter.Fill(patch, 9, Color.White.WithOpacity(0.2));
            painter.DrawBitmap(noise, new Rect(11, 13, 170, 150), ImageFit.Cover, radius: 40);
            painter.DrawShape(Icons.Settings, new Rect(50, 50, 150, 150), Color.White);
            painter.Clip = clip;
            painter.Fill(painter.Bounds, 99, new Gradient(Color.Transparent, Color.White));
        });
        using var app = TestApp.Start(canvas, new() { Rotation = rotation });
        for (int round = 0; round < 8; round++)
        {
            (clip, patch) = (Anywhere(), Anywhere());
            canvas.Redraw();
            app.Settle();
        }

        Assert.Null(FreshPaint.DifferenceOnGlassOf(app));
    }

    [Fact]
    public void Scrolling_dithered_content_sends_little_more_than_the_new_rows()
    {
        var scroll = new ScrollView(new Card { Gradient = new(Dusk.From, Color.White, 140), Height = 900 });
        using var app = TestApp.Start(scroll);
        var before = app.BusTime;
        ((Card)scroll.Content).Gradient = new(Color.White, Dusk.To, 140);
        app.Settle();
        var wholeScreen = app.BusTime - before;

        scroll.Offset = 7;
        app.Settle();

        Assert.InRange((app.BusTime - before - wholeScreen) / wholeScreen, 0.01, 0.2);
    }
}
