namespace Porch.Widgets.Tests;

/// <summary>Icons, dividers and cards, and the states of all the picture widgets.</summary>
public class DecorationTests
{
    [Fact]
    public void A_divider_runs_across_its_parent_however_that_aligns()
    {
        Divider across = new(), down = new() { Thickness = 2 };
        var row = new Row { Align = Alignment.Center, Children = { new Label { Width = 30, Height = 50 }, down } };
        using var app = TestApp.Start(new Column { Align = Alignment.Start, Children = { across, row } });

        Assert.Equal((new Rect(0, 0, 240, 1), new Rect(30, 1, 2, 50)), (across.ScreenBounds, down.ScreenBounds));
        Assert.All(app.Glass.PixelsIn(down.ScreenBounds), pixel => Assert.Equal(Theme.Dark.Colors.Outline, pixel));
    }

    [Fact]
    public void An_icon_keeps_its_size_when_it_is_stretched_and_shrinks_when_it_is_squeezed()
    {
        var icon = new Icon(Shape.Filled("M0 0h24v24H0z")) { Size = 20 };
        using var app = TestApp.Start(icon);
        Assert.Equal(new Rect(110, 150, 20, 20), app.Glass.BoundsOfAllBut(Theme.Dark.Colors.Background));

        icon.Width = 10;
        app.Settle();

        Assert.Equal(new Size(10, 10), app.Glass.BoundsOfAllBut(Theme.Dark.Colors.Background).Size);
    }

    [Fact]
    public void A_card_keeps_taps_from_what_lies_behind_it()
    {
        int clicks = 0;
        using var app = TestApp.Start(new Overlay { new Button("", () => clicks++), new Card { Margin = 60 } });

        app.Tap(new Point(120, 160));
        Assert.Equal(0, clicks);
        app.Tap(new Point(30, 30));
        Assert.Equal(1, clicks);
    }

    [Fact]
    public void Impossible_values_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new Icon { Size = 0 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new Divider { Thickness = -1 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new Card { Gradient = new(default, default, double.NaN) });
        Assert.Throws<ArgumentOutOfRangeException>(() => new QrCode { Correction = (QrCorrection)9 });
    }

    [Fact]
    public async Task States_match_their_goldens()
    {
        using var app = TestApp.Start(new Column(gap: 8, padding: 8)
        {
            new Card { new Row(gap: 8) { new Icon(Icons.Power), new Divider(), new Icon(Icons.Power) { IsEnabled = false } } },
            new Row(gap: 8)
            {
                new Image { Width = 72, Height = 54, CornerRadius = 8 },
                new QrCode(new string('x', 300)) { Width = 54 },
                new QrCode { Width = 54 },
            },
            new Card { Height = 60, Gradient = new(ThemeColor.Surface, ThemeColor.Control) },
            new Card { Height = 60, CornerRadius = 30, Gradient = new(ThemeColor.Accent, Color.Transparent, 90) },
        });
        foreach (var (theme, name) in new[] { (Theme.Dark, "dark"), (Theme.Light, "light"), (Theme.HighContrast, "contrast") })
        {
            app.Theme = theme;

            await app.VerifyGlass($"pictures.{name}");
        }
    }

    [Fact]
    public void A_card_takes_its_background_within_its_round_corners()
    {
        using var app = TestApp.Start(new Card { Background = Color.White });

        Assert.Equal((Palette.Dark.Background, Color.White), (app.Glass[0, 0], app.Glass[20, 20]));
    }
}
