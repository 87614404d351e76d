namespace Porch.Widgets.Tests;

public class HistoryTests
{
    private static readonly string[] Texts =
        ["", "On", "Channel 12", "A longer line of text that has to wrap somewhere", "Two\nlines"];

    [Theory]
    [InlineData(Rotation.None)]
    [InlineData(Rotation.Clockwise90)]
    [InlineData(Rotation.Clockwise180)]
    [InlineData(Rotation.Clockwise270)]
    public void After_any_history_the_glass_equals_a_fresh_paint_of_a_tree_that_was_never_shown(Rotation rotation)
    {
        for (int seed = 0; seed < 3; seed++)
        {
            // The same changes go to two trees. One lives on the screen; the other is only ever painted whole.
            var (shown, reference) = (new History(seed + (int)rotation), new History(seed + (int)rotation));
            using var app = TestApp.Start(shown.Root, new() { Rotation = rotation });
            for (int round = 0; round < 40; round++)
            {
                for (int change = 0; change <= round % 4; change++)
                {
                    shown.Change();
                    reference.Change();
                }

                app.Theme = round % 16 == 15 ? Theme.Light : Theme.Dark;
                app.Settle();

                string difference = app.Glass.DifferenceFrom(FreshPaint.Of(reference.Root, app.Glass.Size, app.Theme));
                Assert.True(difference is null, $"Seed {seed}, round {round}: {difference}");
            }

            Assert.Equal(0, app.TornRefreshes);
            Assert.Empty(app.Violations);
        }
    }

    private sealed class History
    {
        private readonly Random _random;

        public History(int seed)
        {
            _random = new Random(seed);
            for (int i = 0; i < 14; i++)
            {
                Insert(Create());
            }
        }

        public Column Root { get; } = new(gap: 2, padding: 3);

        public void Change()
        {
            var widget = Pick(Root.Descendants().Where(each => each.Parent is Container).DefaultIfEmpty(Root));
            int number = _random.Next(100);
            int? length = number % 3 == 0 ? null : number + 10;
            Action[] changes =
            [
                () => Insert(Create()),
                () => Insert(Create()),
                () => (widget.Parent as Container)?.Children.Remove(widget),
                () => Move(widget),
                () => widget.IsVisible = number % 3 > 0,
                () => widget.IsEnabled = number % 3 > 0,
                () => widget.Width = length,
                () => widget.Height = length,
                () => widget.Grow = number % 3,
                () => widget.Margin = number % 7,
                () => widget.Padding = new Insets(number % 5, number % 3),
                () => widget.HorizontalAlignment = (Alignment)(number % 4),
                () => widget.VerticalAlignment = (Alignment)(number % 4),
                () =>
                    (widget.Background, widget.CornerRadius) =
                        (new Color((byte)(number * 2), 80, 120, (byte)(155 + number)), number % 12),
                () =>
                    widget.ThemeOverride = number % 2 == 0 ? null : theme =>
                        theme with { Typography = theme.Typography with { Body = 12 + (number % 9) } },
                () => ChangeOwnProperty(widget, number),
                () => ChangeOwnProperty(widget, number),
                () => ChangeOwnProperty(widget, number),
                () => ChangeOwnProperty(widget, number),
            ];
            Pick(changes)();
        }

        private static void ChangeOwnProperty(Widget widget, int number)
        {
            switch (widget)
            {
                case Label label:
                    label.Text = Texts[number % Texts.Length];
                    break;
                case Button button:
                    (button.Text, button.IsPressed) = (Texts[number % 3], number % 2 == 0);
                    break;
                case Readout readout:
                    readout.Value = number * number / 7.0;
                    break;
                case RangeWidget range:
                    range.Value = number;
                    break;
                case Switch toggle:
                    toggle.IsOn = !toggle.IsOn;
                    break;
                case Chart chart:
                    chart.Series[0].AddRange([number, 100 - number, 50]);
                    break;
                case Flex flex:
                    (flex.Gap, flex.Justify, flex.Align) = (number % 6, (Justify)(number % 5), (Alignment)(number % 4));
                    break;
                default:
                    break;
            }
        }

        private Widget Create()
        {
            var chart = new Chart { Height = 40 };
            chart.AddSeries(12);
            return Pick<Widget>(
            [
                new Label(Pick(Texts)), new Label(Pick(Texts)), new Button("Go"), new Readout { Unit = "V", Decimals = 1 },
                new Switch("Fan"), new Slider(), new ProgressBar(), new Gauge { MaxHeight = 70 }, chart,
                new Row(), new Row(), new Column(), new Overlay(),
                new ScrollView(new Column()) { MaxHeight = 60 },
            ]);
        }

        private void Insert(Widget widget)
        {
            var parent = Pick(Root.Descendants().OfType<Container>().Append(Root));
            parent.Children.Insert(_random.Next(parent.Children.Count + 1), widget);
        }

        private void Move(Widget widget)
        {
            if (widget.Parent is Container parent && parent.Children.Remove(widget))
            {
                Insert(widget);
            }
        }

        private T Pick<T>(IEnumerable<T> items)
        {
            T[] all = [.. items];
            return all[_random.Next(all.Length)];
        }
    }
}
