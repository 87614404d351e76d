namespace Porch.Widgets.Tests;

/// <summary>The widgets' rows of docs/limits.md: the figure itself is taken, and one more is refused by name.</summary>
public class LimitTests
{
    private static readonly Dictionary<string, Action<int>> Uses = new()
    {
        ["Width"] = pixels => new Label().Width = pixels,
        ["Size"] = pixels => _ = new ThemeFont { Size = pixels },
        ["tracks"] = count => _ = new Grid([.. Enumerable.Repeat(Track.Auto, count)]),
        ["Label"] = length => _ = new Label(new string('x', length)),
        ["Button"] = length => _ = new Button(new string('x', length)),
        ["TextBox"] = length => new TextBox().Text = new string('x', length),
        ["Toast"] = length => Toast.Show(new Label(), new string('x', length)),
        ["Indicator"] = length => new Indicator().Text = new string('x', length),
        ["Tab"] = length => new Tabs().Add(new string('x', length), new Label()),
        ["Spacing"] = length => _ = Theme.Dark with { Spacing = length },
        ["Typography"] = size => _ = new Typography { Body = size },
        ["Unit"] = length => new NumberPad().Unit = new string('x', length),
    };

    [Theory]
    [InlineData("Width", 1 << 28, "2^28")]
    [InlineData("Size", 512, "512")]
    [InlineData("tracks", 1000, "1,000")]
    [InlineData("Label", 10_000, "10000")]
    [InlineData("Button", 10_000, "10000")]
    [InlineData("TextBox", 10_000, "10000")]
    [InlineData("Toast", 10_000, "10000")]
    [InlineData("Indicator", 10_000, "10000")]
    [InlineData("Tab", 10_000, "10000")]
    [InlineData("Spacing", 10_000, "10000")]
    [InlineData("Typography", 512, "512")]
    [InlineData("Unit", 100, "100")]
    public void A_limit_is_exact_and_its_refusal_gives_it(string what, int limit, string figure)
    {
        Uses[what](limit);

        Assert.Contains(figure, Assert.Throws<ArgumentOutOfRangeException>(() => Uses[what](limit + 1)).Message);
    }

    [Fact]
    public void A_series_that_is_too_long_is_refused() => Assert.Contains(
        "16,777,216", Assert.Throws<ArgumentOutOfRangeException>(() => new Chart().AddSeries((1 << 24) + 1)).Message);

    [Theory]
    [InlineData(7_000_000, 40, null, "holds at most 6710886")]
    [InlineData(5000, 1, 5000, "rows at once")]
    public void A_list_with_too_many_rows_is_refused(int count, int rowHeight, int? height, string cause)
    {
        var list = new ListView<byte>(new byte[count]) { RowHeight = rowHeight, Height = height };
        using var app = TestApp.Start(new Column());
        app.Root = new ScrollView(new Column { list });

        Assert.Contains(cause, Assert.Throws<LayoutException>(app.Settle).Message);
    }

    [Fact]
    public void The_least_weight_still_takes_all_the_spare_room()
    {
        var label = new Label { Grow = double.Epsilon };
        using var app = TestApp.Start(new Column { label });

        Assert.Equal(320, label.Bounds.Height);
    }

    [Fact]
    public void Pictures_have_the_stated_limits_by_default() =>
        Assert.Equal((16 << 20, 4096 * 4096), (new BitmapLimits().MaxBytes, new BitmapLimits().MaxPixels));
}
