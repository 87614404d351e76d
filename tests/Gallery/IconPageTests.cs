namespace Porch.Gallery.Tests;

public class IconPageTests
{
    [Fact]
    public void The_page_shows_the_whole_set()
    {
        var shown = Pages.Named("widgets/icon").Create().Descendants().OfType<Icon>().Select(icon => icon.Shape).ToHashSet();

        Assert.All(typeof(Icons).GetProperties(), icon => Assert.Contains((Shape)icon.GetValue(null), shown));
    }
}
