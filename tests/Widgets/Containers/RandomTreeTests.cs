namespace Porch.Widgets.Tests;

public class RandomTreeTests
{
    [Fact]
    public void After_any_changes_the_layout_equals_a_fresh_one()
    {
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            var root = new Overlay { Tree(random, depth: 4) };
            var tree = Laid.Out(root);
            for (int round = 0; round < 8; round++)
            {
                for (int change = random.Next(6); change >= 0; change--)
                {
                    Change(random.GetItems([.. root.Descendants()], 1)[0], random);
                    if (random.Next(2) == 0)
                    {
                        tree.Settle();
                    }
                }

                tree.Settle();
                var changed = PlacesIn(root);
                tree.Screen.Content = null;
                tree.Screen.Content = root;
                tree.Settle();
                Assert.True(changed.SequenceEqual(PlacesIn(root)), $"Seed {seed}, round {round}");
            }
        }
    }

    [Fact]
    public void Right_to_left_is_the_mirror_image_of_any_tree()
    {
        for (int seed = 0; seed < 150; seed++)
        {
            var root = new Overlay { Tree(new Random(seed), depth: 4) };
            root.Descendants().ToList().ForEach(widget => widget.FlowDirection = null);
            var tree = Laid.Out(root);
            var before = PlacesIn(root);

            root.FlowDirection = FlowDirection.RightToLeft;
            tree.Settle();

            Assert.Equal(before.Select(place => place.MirrorWithin(240)), PlacesIn(root));
        }
    }

    private static List<Rect> PlacesIn(Widget widget) =>
        widget.IsVisible ? [widget.ScreenBounds, .. widget.ChildSpan.ToArray().SelectMany(PlacesIn)] : [];

    private static Container Holder(Random random) => random.Next(7) switch
    {
        0 => new Overlay(),
        1 => new Grid([Track.Auto, Track.Fraction()], random.Next(3)),
        2 => new Flex((Axis)random.Next(2)) { Wraps = true },
        _ => new Flex((Axis)random.Next(2)) { Gap = random.Next(3) },
    };

    private static Widget Tree(Random random, int depth)
    {
        Widget widget = depth == 0 || random.Next(5) == 0 ? new Block(random.Next(120), random.Next(40))
            : random.Next(8) == 0 ? new ScrollView(Tree(random, depth - 1)) { Axis = (Axis)random.Next(2) }
            : random.Next(8) == 0 ? new Absolute { { Tree(random, depth - 1), random.Next(20), random.Next(20) } }
            : Holder(random);
        for (int i = random.Next(1, 4); i > 0; i--)
        {
            (widget as Container)?.Add(Tree(random, depth - 1));
        }

        Change(widget, random);
        return widget;
    }

    private static void Change(Widget widget, Random random)
    {
        int? Length(int least, int most) => random.Next(3) == 0 ? null : random.Next(least, most);
        Insets Sides() => new(random.Next(9), random.Next(9), random.Next(9), random.Next(9));
        Action[] changes =
        [
            () => (widget as Block)?.Natural = new Size(random.Next(300), random.Next(40)),
            () => (widget as Block)?.Natural = new Size(random.Next(60), random.Next(40)),
            () => (widget.Width, widget.Height) = (Length(0, 200), Length(0, 200)),
            () => (widget.MinWidth, widget.MaxWidth) = (Length(0, 60), Length(60, 200)),
            () => widget.Margin = Sides(),
            () => widget.Padding = Sides(),
            () => (widget.Grow, widget.Shrink) = (random.Next(3), Length(0, 3)),
            () => (widget.HorizontalAlignment, widget.VerticalAlignment) = ((Alignment?)Length(0, 4), (Alignment?)Length(0, 4)),
            () => widget.IsVisible = !widget.IsVisible,
            () => widget.FlowDirection = (FlowDirection?)Length(0, 2),
            () => (widget as Flex)?.Axis = (Axis)random.Next(2),
            () => (widget as Flex)?.Align = (Alignment)random.Next(4),
            () => (widget as Flex)?.Justify = (Justify)random.Next(5),
            () => (widget as Flex)?.Wraps = random.Next(2) == 0,
            () => (widget.Parent as Grid)?.Move(widget, GridCell.At(random.Next(2), random.Next(3), rowSpan: random.Next(1, 3))),
            () => (widget as Container)?.Children.Insert(0, new Block()),
            () => (widget as Container)?.Children.Remove(widget.Descendants().FirstOrDefault()),
        ];
        changes[random.Next(changes.Length)]();
    }
}
