namespace Porch.Widgets.Tests;

public class LabelTests
{
    private const string Long = "Let the probe settle for a minute before you take a reading, and keep the leads well apart.";

    [Fact]
    public void It_wraps_at_its_width()
    {
        Label one = new("Ready"), many = new(Long);
        using var app = TestApp.Start(new Column { one, many });

        Assert.InRange(many.Bounds.Height, (3 * one.Bounds.Height) - 1, (3 * one.Bounds.Height) + 1);
    }

    [Theory]
    [InlineData(18, 1)]
    [InlineData(34, 1)]
    [InlineData(36, 2)]
    [InlineData(50, 2)]
    public void A_limited_height_ends_the_last_whole_line_in_an_ellipsis(int height, int lines)
    {
        using var limited = TestApp.Start(new Column { new Label(Long) { Height = height } });
        using var counted = TestApp.Start(new Column { new Label(Long) { Height = height, MaxLines = lines } });

        Assert.Null(limited.Glass.DifferenceFrom(counted.Glass));
    }

    [Fact]
    public void Spans_and_text_replace_each_other()
    {
        var label = new Label { Spans = ["a ", new("b") { Size = 30 }, default] };
        using var app = TestApp.Start(new Column { label });
        int tall = label.Bounds.Height;
        Assert.Equal("a b", label.Text);

        label.Text = "a b";
        app.Settle();

        Assert.Empty(label.Spans);
        Assert.True(label.Bounds.Height < tall);
        Assert.Null(FreshPaint.DifferenceOnGlassOf(app));
    }

    [Fact]
    public void Too_much_text_is_refused_and_the_old_text_stays()
    {
        var label = new Label(new string('x', TextEngine.MaxLength));
        string more = label.Text + "x";

        Assert.Contains("10000 characters at most", Assert.Throws<ArgumentOutOfRangeException>(() => label.Text = more).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => label.Spans = [label.Text, "x"]);
        Assert.Throws<ArgumentOutOfRangeException>(() => new TextSpan("x") { Size = 0 });
        Assert.Equal(TextEngine.MaxLength, label.Text.Length);
    }

    [Fact]
    public void Right_to_left_swaps_start_and_end()
    {
        static Column Both(Alignment first, Alignment second) =>
        [
            new Label("Ready!") { TextAlignment = first }, new Label("Set") { TextAlignment = second },
            new Readout { Value = -5, Unit = "V", TextAlignment = first },
        ];
        using var mirrored = TestApp.Start(Both(Alignment.Start, Alignment.End));
        using var swapped = TestApp.Start(Both(Alignment.End, Alignment.Start));

        mirrored.Root.FlowDirection = FlowDirection.RightToLeft;
        mirrored.Settle();

        Assert.Null(mirrored.Glass.DifferenceFrom(swapped.Glass));
    }

    [Fact]
    public async Task Its_states_match_the_golden()
    {
        TextSpan[] spans =
        [
            "Plain ", new("bold שלום ") { Weight = FontWeight.Bold }, new("big ") { Size = 28, Color = ThemeColor.Warning },
            new("and a line that runs on under the wrap") { IsUnderlined = true },
        ];
        var column = new Column(gap: 4, padding: 8)
        {
            new Label { Spans = spans },
            new Label { Spans = spans, IsEnabled = false, MaxLines = 1 },
            new Label(Long) { Height = 44, Background = ThemeColor.Surface },
            new Label("שלום עולם, זהו משפט ארוך מאוד שלא נכנס בשורה") { MaxLines = 1 },
            new Label("USB לא מחובר!") { FlowDirection = FlowDirection.RightToLeft },
            new Label("lone \uD83D half"),
            new Label(Long) { Width = 0, MaxLines = 2 },
        };
        using var app = TestApp.Start(column, TestFonts.Options);

        await app.VerifyGlass("label.states");
        Assert.Empty(app.Log);
    }
}
