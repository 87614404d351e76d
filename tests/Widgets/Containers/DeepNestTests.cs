namespace Porch.Widgets.Tests;

/// <summary>Nests that repeat a short pattern, in which each level asks the next for several sizes.</summary>
public class DeepNestTests
{
    private const int Patterns = 60;

    [Theory]
    [InlineData(12)]
    [InlineData(48)]
    public void The_work_grows_no_faster_than_the_square_of_the_depth(int depth)
    {
        for (int pattern = 0; pattern < Patterns; pattern++)
        {
            Assert.InRange(MeasuresToLayOut(pattern, depth), depth, 4 * depth * depth);
        }
    }

    [Fact]
    public void A_nest_that_would_take_too_long_is_refused() =>
        Assert.Contains("less deeply", Assert.Throws<LayoutException>(() => MeasuresToLayOut(pattern: 17, depth: 150)).Message);

    private static int MeasuresToLayOut(int pattern, int depth)
    {
        var (leaf, measures) = (new Block(3000), 0);
        Widget nest = leaf;
        for (int level = 0; level < depth; level++)
        {
            var random = new Random((pattern * 7) + (level % (1 + (pattern % 4))));
            Container parent = random.Next(5) switch
            {
                0 => new Grid([Track.Auto, Track.Auto], gap: 1),
                1 => new Flex((Axis)random.Next(2)) { Wraps = true },
                _ => new Flex((Axis)random.Next(2)),
            };
            var sibling = new Block(random.Next(30), random.Next(30)) { Shrink = random.Next(2) };
            sibling.Measuring = () => Assert.True(++measures < 1_000_000, "The layout does not end.");
            parent.Add(nest);
            parent.Add(sibling);
            (nest.Grow, nest.Shrink, parent.Padding) = (random.Next(3) / 2, 1, random.Next(2));
            (nest.HorizontalAlignment, nest.VerticalAlignment) = ((Alignment)random.Next(2), (Alignment)random.Next(2));
            if (random.Next(3) == 0)
            {
                (nest.MaxWidth, nest.MaxHeight) = (100 + (5 * level), 100 + (7 * level));
            }

            nest = parent;
        }

        var tree = Laid.Out(nest);
        leaf.Natural = new Size(500, 30);
        tree.Settle();
        return measures;
    }
}
