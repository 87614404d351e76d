using Porch.Input;

namespace Porch.Themes.Tests;

public class ThemeTests
{
    private static readonly Color Orange = Color.FromRgb(0xFF8C00);

    [Fact]
    public void Switching_while_running_gives_the_picture_of_starting_so()
    {
        var roomy = Theme.FromAccent(Orange, Theme.Light) with { TouchTarget = 48, Typography = new() { Body = 18 } };
        using var app = TestApp.Start(Controls());
        foreach (var theme in new[] { Theme.HighContrast, roomy, Theme.Dark })
        {
            using var fresh = TestApp.Start(Controls(), new() { Theme = theme });

            app.Theme = theme;
            app.Settle();

            Assert.Null(app.Glass.DifferenceFrom(fresh.Glass));
        }
    }

    [Fact]
    public void Overrides_nest_reach_only_their_subtree_and_follow_the_app()
    {
        Button outside = Primary(), inside = Primary(), square = Primary();
        square.ThemeOverride = theme => theme with { Radius = 0 };
        var branded = new Column { inside, square };
        using var app = TestApp.Start(new Column { outside, branded });
        Color At(Widget widget, int inset) => app.Glass[widget.ScreenBounds.X + inset, widget.ScreenBounds.Y + inset];

        branded.ThemeOverride = theme => Theme.FromAccent(Orange, theme);
        app.Theme = Theme.Light;
        app.Settle();

        var accent = Theme.FromAccent(Orange, Theme.Light).Colors.Accent;
        Assert.Equal((Palette.Light.Accent, accent), (At(outside, 10), At(inside, 10)));
        Assert.Equal((Palette.Light.Background, accent), (At(inside, 0), At(square, 0)));

        branded.ThemeOverride = null;
        app.Settle();
        Assert.Equal(Palette.Light.Accent, At(square, 0));
    }

    [Fact]
    public void A_replaced_style_is_used_in_each_state()
    {
        Color red = new(255, 0, 0), green = new(0, 255, 0), blue = new(0, 0, 255);
        var style = new ControlStyle
        {
            Normal = new() { Fill = red, Content = Color.White },
            Pressed = new() { Fill = green, Content = Color.Black },
            Disabled = new() { Fill = blue, Content = Color.White },
        };
        var button = Primary();
        using var app = TestApp.Start(button, new() { Theme = Theme.Dark.WithStyle(Emphasis.Primary, style) });
        Assert.Equal(red, app.Glass[20, 20]);

        app.TouchDown(button);
        Assert.Equal(green, app.Glass[20, 20]);

        button.IsEnabled = false;
        app.Settle();
        Assert.Equal(blue, app.Glass[20, 20]);
    }

    [Fact]
    public async Task High_contrast_puts_a_border_on_every_body()
    {
        using var app = TestApp.Start(Controls(), new() { Theme = Theme.HighContrast });

        app.Press(Key.Tab);

        await app.VerifyGlass("high-contrast");
    }

    [Fact]
    public void Tokens_that_nothing_could_be_drawn_with_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>("TouchTarget", () => Theme.Dark with { TouchTarget = 0 });
        Assert.Throws<ArgumentOutOfRangeException>("Radius", () => Theme.Dark with { Radius = -1 });
        Assert.Throws<ArgumentOutOfRangeException>("Spacing", () => Theme.Dark with { Spacing = 10_001 });
        Assert.Throws<ArgumentOutOfRangeException>("Caption", () => new Typography { Caption = 0 });
        Assert.Throws<ArgumentNullException>("Colors", () => Theme.Dark with { Colors = null });
        Assert.Throws<ArgumentNullException>("Family", () => new Typography { Family = null });
    }

    [Fact]
    public void The_default_of_each_struct_draws_nothing()
    {
        using var app = TestApp.Start(new Column(), new() { Theme = Theme.Dark.WithStyle(Emphasis.Neutral, default) });
        using var filled = TestApp.Start(
            new Card { Gradient = default(ThemeGradient), Children = { new Button("Hidden"), new Label { Spans = [default] } } },
            new() { Theme = app.Theme });

        Assert.Null(filled.Glass.DifferenceFrom(app.Glass));
    }

    private static Button Primary() => new() { Emphasis = Emphasis.Primary };

    private static Column Controls()
    {
        var column = new Column(gap: 6, padding: 6);
        foreach (var emphasis in Enum.GetValues<Emphasis>())
        {
            column.Add(new Row(gap: 6)
            {
                new Button("Rest") { Emphasis = emphasis, Grow = 1 },
                new Button("Down") { Emphasis = emphasis, Grow = 1, IsPressed = true },
                new Button("Off") { Emphasis = emphasis, Grow = 1, IsEnabled = false },
            });
        }

        column.Add(new Card { new Switch("Output"), new Slider { Value = 40 } });
        return column;
    }
}
