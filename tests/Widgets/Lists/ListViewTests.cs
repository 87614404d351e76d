using System.Collections;
using Porch.Input;
using Xunit.Abstractions;

namespace Porch.Widgets.Tests;

public class ListViewTests(ITestOutputHelper output)
{
    private const int Million = 1_000_000;

    [Fact]
    public void A_million_rows_make_fill_and_read_as_many_as_a_hundred()
    {
        (int Made, int Filled, int Read) Use(int count)
        {
            var (items, made, filled) = (new Numbers(count), 0, 0);
            var list = new ListView<int>(items);
            list.SetRows(() => new Label { Name = $"{made++}" }, (label, item) => (label.Text, filled) = ($"{item}", filled + 1));
            using var app = TestApp.Start(list);
            for (int step = 0; step < 40; step++)
            {
                list.Offset += 20;
                app.Settle();
            }

            list.ScrollTo(count - 1);
            app.Settle();
            Assert.Equal(280, app.Find($"{count - 1}").ScreenBounds.Y);
            return (made, filled, items.Reads);
        }

        Assert.Equal((12, 43, 43), Use(100));
        Assert.Equal((12, 43, 43), Use(Million));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Scrolling_is_done_by_the_panel(bool isTable)
    {
        var table = new Table<int>(new Numbers(Million));
        table.AddColumn("Name", item => $"Sensor {item}");
        var list = isTable ? table.Rows : new ListView<int>(new Numbers(Million)) { ItemText = item => $"Sensor {item}" };
        list.Offset = 20_000_000;
        using var app = TestApp.Start(isTable ? table : list, new() { BusHz = 15_000_000 });
        list.Offset += 4;
        app.Settle();
        var before = app.BusTime;

        for (int step = 0; step < 50; step++)
        {
            list.Offset += 4;
            app.Settle();
        }

        // Four whole rows of pixels take 1.02 ms.
        double each = (app.BusTime - before).TotalMilliseconds / 50;
        output.WriteLine($"{each:0.00} ms of bus time a step");
        Assert.InRange(each, 0.05, 1.5);
        Assert.Equal(0, app.TornRefreshes);
        Assert.Null(FreshPaint.DifferenceOnGlassOf(app));
    }

    [Fact]
    public void A_tap_selects_and_activates_and_a_drag_does_neither()
    {
        var (list, activated) = Watched(100);
        using var app = TestApp.Start(list);

        app.Tap("3");
        app.Drag(new Point(120, 220), new Point(120, 190));

        Assert.Equal([3], activated);
        Assert.Equal((3, 3), (list.SelectedIndex, list.SelectedItem));
        Assert.True(list.Offset >= 28);
    }

    [Fact]
    public void The_encoder_reaches_any_row_and_then_the_next_control()
    {
        var ((list, activated), done) = (Watched(Million), new Button("Done"));
        using var app = TestApp.Start(new Column { list, done });

        app.Turn(1);
        app.Press(Key.Enter);
        app.Turn(700_000);
        app.Turn(-2);
        Assert.NotNull(app.Find("699998"));
        Assert.Empty(activated);
        app.Press(Key.Enter);
        app.Turn(1);

        Assert.Equal([699_998], activated);
        Assert.Equal(FocusState.Visible, done.FocusState);
    }

    [Fact]
    public void Keys_cross_the_whole_list_and_leave_at_its_end()
    {
        var ((list, activated), done) = (Watched(Million), new Button("Done"));
        using var app = TestApp.Start(new Column { list, done });
        app.Press(Key.Tab);

        (Key, int)[] moves = [(Key.Down, 0), (Key.Down, 1), (Key.PageDown, 7), (Key.Home, 0), (Key.End, Million - 1)];
        foreach (var (key, index) in moves)
        {
            app.Press(key);
            Assert.Equal(index, list.SelectedIndex);
            Assert.NotNull(app.Find($"{index}"));
        }

        app.Press(Key.Enter);
        app.Press(Key.Down);
        Assert.Equal([Million - 1], activated);
        Assert.Equal(FocusState.Visible, done.FocusState);
    }

    [Fact]
    public void An_arrow_starts_from_what_shows_when_the_selection_is_scrolled_away()
    {
        var (list, _) = Watched(1000);
        list.SelectedIndex = 0;
        using var app = TestApp.Start(list);
        list.Offset = 4010;

        app.Press(Key.Tab);
        app.Press(Key.Down);

        Assert.Equal((101, 4010), (list.SelectedIndex, list.Offset));
    }

    [Fact]
    public void Controls_in_rows_are_reached_in_order_beyond_the_first_screenful()
    {
        var list = new ListView<int>(new Numbers(100));
        list.SetRows(() => new Button(), (button, item) => button.Text = $"{item}");
        using var app = TestApp.Start(list);
        app.Turn(1);

        for (int item = 0; item < 30; item++)
        {
            app.Turn(1);
            Assert.Equal(FocusState.Visible, app.Find($"{item}").FocusState);
        }
    }

    [Fact]
    public void A_list_in_a_scroll_view_still_makes_one_screenful()
    {
        var (list, _) = Watched(Million);
        using var app = TestApp.Start(new ScrollView(new Column { list }));

        Assert.Equal(12, list.Descendants().OfType<Label>().Count());
    }

    [Fact]
    public void Impossible_values_are_refused_by_name()
    {
        var (list, _) = Watched(3);

        Assert.Equal("SelectedIndex", Assert.Throws<ArgumentOutOfRangeException>(() => list.SelectedIndex = 3).ParamName);
        Assert.Equal("RowHeight", Assert.Throws<ArgumentOutOfRangeException>(() => list.RowHeight = 0).ParamName);
        Assert.Equal("Axis", Assert.Throws<ArgumentOutOfRangeException>(() => list.Axis = Axis.Horizontal).ParamName);
        var error = Assert.Throws<LayoutException>(
            () => FreshPaint.Of(Watched(int.MaxValue).List, new Size(240, 320), Theme.Dark));
        Assert.Contains("at most 6710886", error.Message);
    }

    [Fact]
    public void A_table_keeps_its_header_and_lines_up_its_columns()
    {
        var table = new Table<int>(new Numbers(Million));
        table.AddColumn("Name", item => new string('m', item % 40));
        table.AddColumn("Half", item => item / 2.0, decimals: 1, width: 90);
        using var app = TestApp.Start(table);
        var heading = app.Find("Half").ScreenBounds;

        table.Rows.ScrollTo(2039);
        app.Settle();

        Assert.Equal(heading, app.Find("Half").ScreenBounds);
        Assert.Equal((heading.X, 280), (app.Find("1019.5").ScreenBounds.X, app.Find("1019.5").ScreenBounds.Y));
    }

    [Theory]
    [InlineData(double.NaN, "–")]
    [InlineData(double.NegativeInfinity, "-∞")]
    [InlineData(-0.001, "0.00")]
    [InlineData(123456789, "###")]
    [InlineData(1e300, "###")]
    public void A_number_is_never_cut_short(double value, string shown)
    {
        var table = new Table<double>([value]);
        table.AddColumn("Value", item => item, decimals: 2, width: 60);
        using var app = TestApp.Start(table);

        Assert.Equal(shown, table.Descendants().OfType<NumberCell>().Single().ShownText);
        Assert.Empty(app.Log);
    }

    [Theory]
    [InlineData("dark")]
    [InlineData("light")]
    public async Task States(string theme)
    {
        ListView<string> List(params string[] items) => new(items) { Height = 80, Empty = new Label("Nothing yet") };
        var (focused, pressed, disabled) =
            (List("Selected", "Focused list"), List("Pressed", "Plain"), List("Disabled", "Selected"));
        (focused.SelectedIndex, disabled.SelectedIndex, disabled.IsEnabled) = (0, 1, false);
        using var app = TestApp.Start(
            new Column { focused, pressed, disabled, List() }, new() { Theme = theme == "dark" ? Theme.Dark : Theme.Light });

        app.TouchDown(app.Find("Pressed"));
        focused.Focus();
        app.Press(Key.F1);

        await app.VerifyGlass($"list-view.states.{theme}");
    }

    private static (ListView<int> List, List<int> ItemActivated) Watched(int count)
    {
        var (list, activated) = (new ListView<int>(new Numbers(count)), new List<int>());
        list.ItemActivated += activated.Add;
        return (list, activated);
    }

    private sealed class Numbers(int count) : IReadOnlyList<int>
    {
        public int Reads { get; private set; }

        public int Count => count;

        public int this[int index]
        {
            get
            {
                Reads++;
                return index;
            }
        }

        public IEnumerator<int> GetEnumerator() => throw new InvalidOperationException("A list must not walk its items.");

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
