using Porch.Input;
using static Porch.Widgets.Tests.Controls;

namespace Porch.Widgets.Tests;

/// <summary>What every control that chooses from items does alike.</summary>
public class ChooserTests
{
    private readonly List<string> _heard = [];

    public static TheoryData<string> Kinds => ["segments", "radio", "drop-down", "roller"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Item_and_index_agree_and_each_change_is_announced_once(string kind)
    {
        var chooser = Make(kind);
        List<string> properties = [];
        chooser.PropertyChanged += (_, e) => properties.Add($"{e.PropertyName} {chooser.SelectedIndex} {chooser.SelectedItem}");
        Assert.Equal("Low", chooser.SelectedItem);

        chooser.SelectedItem = "High";
        chooser.SelectedIndex = 2;

        Assert.Equal(["High"], _heard);
        Assert.Equal(["SelectedIndex 2 High", "SelectedItem 2 High"], properties);
        Assert.Throws<ArgumentOutOfRangeException>(() => chooser.SelectedIndex = 3);
        Assert.Contains(
            "one of its Items", Assert.Throws<ArgumentOutOfRangeException>(() => chooser.SelectedItem = "Off").Message);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void New_items_keep_the_choice_if_they_can(string kind)
    {
        var chooser = Make(kind);
        using var app = Show(chooser);

        chooser.Items = ["Off", "Low"];
        Assert.Equal(1, chooser.SelectedIndex);
        chooser.Items = ["Hot", "Cold"];
        chooser.ItemText = item => item.ToUpperInvariant();
        Assert.NotNull(app.Find("HOT"));
        Assert.Null(FreshPaint.DifferenceOnGlassOf(app));

        chooser.Items = [];
        app.Drag(new Point(120, 30), new Point(120, 100));
        app.Tap(new Point(120, 30));
        app.Keys(Key.Tab, Key.Enter, Key.Down, Key.End);
        Assert.Equal((-1, null), (chooser.SelectedIndex, chooser.SelectedItem));
        Assert.Equal(["Hot"], _heard);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_encoder_alone_can_choose(string kind)
    {
        using var app = Show(Make(kind));

        app.Turn(1);
        if (kind is "drop-down" or "roller")
        {
            app.Press(Key.Enter);
        }

        app.Turn(2);
        app.Press(Key.Enter);

        Assert.Equal(["High"], _heard);
    }

    [Theory]
    [InlineData("segments", Key.Tab, Key.Right, Key.Enter)]
    [InlineData("radio", Key.Tab, Key.Down, Key.Enter)]
    [InlineData("drop-down", Key.Tab, Key.Enter, Key.Down, Key.Enter)]
    [InlineData("roller", Key.Tab, Key.Enter, Key.Down)]
    public void Keys_alone_can_choose(string kind, params Key[] keys)
    {
        using var app = Show(Make(kind));

        app.Keys(keys);

        Assert.Equal(["Mid"], _heard);
    }

    [Theory]
    [InlineData("segments", "High")]
    [InlineData("radio", "High")]
    [InlineData("drop-down", "Low", "High")]
    public void An_item_can_be_tapped_by_its_text(string kind, params string[] taps)
    {
        using var app = Show(Make(kind));

        Array.ForEach(taps, app.Tap);

        Assert.Equal(["High"], _heard);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_handler_can_turn_a_choice_down(string kind)
    {
        var chooser = Make(kind);
        using var app = Show(chooser);
        chooser.ItemSelected += _ => chooser.SelectedIndex = 0;
        var before = app.Glass;

        chooser.SelectedIndex = 2;
        app.Settle();

        Assert.Equal(["High", "Low"], _heard);
        Assert.Null(app.Glass.DifferenceFrom(before));
    }

    [Fact]
    public void Segments_are_equal_unless_that_would_cut_a_text()
    {
        var segments = new SegmentedControl<string>(["A", "Medium"]);
        using var app = Show(segments);
        Assert.Equal([112, 112], segments.Descendants().Select(segment => segment.Bounds.Width));

        segments.Items = ["A", "A good deal longer"];

        var longer = app.Find("A good deal longer");
        Assert.InRange(longer.Bounds.Width, longer.Measure(Constraints.None).Width, 224 - 40);
    }

    [Fact]
    public void The_index_is_reported_when_the_choice_moves_or_is_cleared_and_the_item_only_when_it_is_new()
    {
        List<object> heard = [];
        var group = new RadioGroup<string>(["A", "B"], heard.Add);
        group.SelectedIndexChanged += index => heard.Add(index);

        group.SelectedItem = "B";
        group.Items = ["B"];
        group.SelectedItem = null;

        Assert.Equal([1, "B", 0, -1], heard);
    }

    private Chooser<string> Make(string kind)
    {
        string[] items = ["Low", "Mid", "High"];
        return kind switch
        {
            "segments" => new SegmentedControl<string>(items, _heard.Add),
            "radio" => new RadioGroup<string>(items, _heard.Add),
            "drop-down" => new DropDown<string>(items, _heard.Add),
            _ => new Roller<string>(items, _heard.Add),
        };
    }
}
