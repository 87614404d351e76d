namespace Porch.Hosting.Tests;

/// <summary>A page like the gallery's: text, a readout, a button, and a coloured list that scrolls along the scan.</summary>
internal sealed class SampleScreen
{
    public SampleScreen(Rotation rotation = Rotation.None)
    {
        var axis = (int)rotation % 180 == 0 ? Axis.Vertical : Axis.Horizontal;
        var rows = new Flex(axis);
        for (int i = 0; i < 60; i++)
        {
            var row = new Label($"{i}") { Background = new Color((byte)(i * 40), (byte)(i * 24), (byte)(200 - (i * 56))) };
            (row.Width, row.Height) = axis == Axis.Vertical ? (row.Width, (int?)33) : (33, row.Height);
            rows.Add(row);
        }

        List = new ScrollView(rows) { Axis = axis, Grow = 1 };
        var controls = new Column(gap: 6) { new Label("Supply"), Volts, new Button("Step", () => Volts.Value += 1.111) };
        (controls.Padding, controls.Background) = (new Insets(8, 8, 8, 8), ThemeColor.Surface);
        controls.Width = axis == Axis.Vertical ? controls.Width : 130;
        Root = new Flex(axis) { controls, List };
    }

    public Widget Root { get; }

    public Readout Volts { get; } = new() { Unit = "V", Decimals = 2, Value = 0 };

    public ScrollView List { get; }
}
