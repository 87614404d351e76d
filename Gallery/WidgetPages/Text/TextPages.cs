using System.Globalization;

namespace Porch.Gallery;

internal static class TextPages
{
    public static IEnumerable<Page> All => [WidgetPage.Of("label", Labels), WidgetPage.Of("readout", Readouts)];

    private static Widget[] Labels()
    {
        var status = new Label
        {
            Spans =
            [
                "Output is ",
                new("on") { Color = ThemeColor.Success, Weight = FontWeight.Bold },
                " at ",
                new("12.0 V") { Size = 20 },
                ". Read the ",
                new("safety notes") { Color = ThemeColor.Accent, IsUnderlined = true },
                " first.",
            ],
        };
        return
        [
            Sample("Wrapping", new Label("Let the probe settle for a minute before you take a reading.")),
            Sample("Ellipsis", new Label("The calibration of channel 2 is due in March") { MaxLines = 1 }),
            Sample("Spans", status),
        ];
    }

    private static Widget[] Readouts()
    {
        var resistance = new Readout { Value = 4702, Unit = "Ω", UsesSiPrefix = true, SignificantDigits = 4 };
        var heat =
            new Readout { Value = 74, Unit = "°C", WarningAbove = 70, DangerAbove = 90, WarningBelow = 10, DangerBelow = 0 };
        var slider = new Slider { Minimum = -20, Maximum = 110, Step = 1, Value = heat.Value };
        slider.ValueChanged += value => heat.Value = value;
        var comma = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        return
        [
            Sample("SI prefix", resistance),
            Sample("Limits", heat, slider),
            new Row(gap: 8)
            {
                Sample("Culture", new Readout { Value = 3.3, Decimals = 2, Unit = "V", Culture = comma }, grows: true),
                Sample("No reading", new Readout { Value = double.NaN, Unit = "A" }, grows: true),
            },
        ];
    }

    private static Card Sample(string caption, Widget sample, Widget? control = null, bool grows = false)
    {
        var card = new Card(gap: 2) { Grow = grows ? 1 : 0, Children = { WidgetPage.Caption(caption), sample } };
        if (control is not null)
        {
            card.Add(control);
        }

        return card;
    }
}
