using System.Text;
using System.Text.Json;
using Porch.Layout;
using Porch.Testing;
using Porch.Widgets;

namespace Porch.Viewer.Tests;

public class InspectorTests
{
    [Fact]
    public void Picking_finds_even_a_disabled_widget_with_its_bounds_and_properties()
    {
        var slider = new Slider { Maximum = 30, Value = 12.5, IsEnabled = false, Margin = 4 };
        using var app = TestApp.Start(new Column { new Label("Volts"), slider });

        var selected = Pick(app, slider).GetProperty("selected");

        var (x, y, width, height) = slider.ScreenBounds;
        Assert.Equal([x, y, width, height], selected.GetProperty("shown").EnumerateArray().Select(each => each.GetInt32()));
        var properties = selected.GetProperty("properties").EnumerateArray()
            .ToDictionary(each => each.GetProperty("name").GetString(), each => each.GetProperty("value").GetString());
        Assert.Equal(("12.5", "false", "4"), (properties["Value"], properties["IsEnabled"], properties["Margin"]));
    }

    [Fact]
    public void A_tree_of_ten_thousand_is_sent_in_small_parts_that_reach_its_end()
    {
        var column = new Column();
        for (int i = 0; i < 10_000; i++)
        {
            column.Add(new Overlay { Name = $"{i} {new string('x', 1000)}", Height = 1 });
        }

        using var app = TestApp.Start(column);
        var inspector = new Inspector(app.Simulation.Session.Tree);
        JsonElement tree, last;
        do
        {
            byte[] message = inspector.Describe();
            Assert.InRange(message.Length, 1, 64 * 1024);
            tree = JsonElement.Parse(message);
            last = tree.GetProperty("rows")[Inspector.MostRows - 1];
            inspector.Select(last.GetProperty("id").GetInt32());
        }
        while (tree.GetProperty("below").GetInt32() > 0);

        Assert.StartsWith("9999 ", last.GetProperty("label").GetString());
    }

    [Fact]
    public void A_password_is_never_described_even_by_a_box_that_tells_it()
    {
        var box = new TellingBox { IsPassword = true, Text = "hunter2", Error = "hunter2 is too short" };
        using var app = TestApp.Start(new Column { box });

        string message = Pick(app, box).GetRawText();

        Assert.Contains("IsPassword", message);
        Assert.DoesNotContain("hunter", message);
    }

    [Fact]
    public void Broken_text_is_described_and_a_removed_widget_is_let_go()
    {
        var label = new Label("a\ud800");
        var column = new Column { label };
        using var app = TestApp.Start(column);
        var inspector = new Inspector(app.Simulation.Session.Tree);
        inspector.Pick(label.ScreenBounds.Center);
        Assert.Equal("a\ufffd", JsonElement.Parse(inspector.Describe()).GetProperty("selected").GetProperty("label").GetString());

        column.Children.Remove(label);

        Assert.DoesNotContain("selected", Encoding.UTF8.GetString(inspector.Describe()));
    }

    private static JsonElement Pick(TestApp app, Widget widget)
    {
        var inspector = new Inspector(app.Simulation.Session.Tree);
        inspector.Pick(widget.ScreenBounds.Position + new Point(2, 2));
        return JsonElement.Parse(inspector.Describe());
    }

    private sealed class TellingBox : TextBox
    {
        public override string ShownText => Text;
    }
}
