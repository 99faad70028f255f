# Print an optspec for argparse to handle cmd's options that are independent of any subcommand.
function __fish_vlist_global_optspecs
    string join \n q/quiet threads= max-cells= max-vertices= h/help V/version
end

function __fish_vlist_needs_command
    # Figure out if the current invocation already has a command.
    set -l cmd (commandline -opc)
    set -e cmd[1]
    argparse -s (__fish_vlist_global_optspecs) -- $cmd 2>/dev/null
    or return
    if set -q argv[1]
        # Also print the command, so this can be used to figure out what it is.
        echo $argv[1]
        return 1
    end
    return 0
end

function __fish_vlist_using_subcommand
    set -l cmd (__fish_vlist_needs_command)
    test -z "$cmd"
    and return 1
    contains -- $cmd[1] $argv
end

complete -c vlist -n "__fish_vlist_needs_command" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_needs_command" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_needs_command" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_needs_command" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_needs_command" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_needs_command" -s V -l version -d 'Print version'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "encode" -d 'Pack a segmentation into a small .vl file, or stack slices'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "decode" -d 'Convert a segmentation to any format; also called convert'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "convert" -d 'Convert a segmentation to any format; also called convert'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "info" -d 'Report a file\'s shape, size, axes, spacing and label names'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "union" -d 'Give each voxel the first label among the inputs'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "intersect" -d 'Keep the first input where all the others have a label'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "diff" -d 'Keep the first input where all the others are background'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "xor" -d 'Keep the first label where an odd number of inputs have one'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "add" -d 'Add the inputs\' values, each times a weight'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "vote" -d 'Give each voxel the value that most inputs give it'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "components" -d 'Number the connected regions, and keep those that pass some tests'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "select" -d 'Keep the labels that pass some tests'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "sieve" -d 'Merge each small region into its largest neighbour'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "split" -d 'Cut touching objects apart at their necks'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "stitch" -d 'Join the instances of each slice into whole objects'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "fill" -d 'Fill each hole with the label around it'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "relabel" -d 'Change some labels, and keep the rest'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "dilate" -d 'Grow the labels into the background'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "erode" -d 'Shrink each label'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "open" -d 'Remove the thin parts of each label: erode, then dilate'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "close" -d 'Bridge the narrow gaps of each label: dilate, then erode'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "smooth" -d 'Give each voxel the commonest value around it'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "grow" -d 'Spread seeds through a mask'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "centerline" -d 'Thin each label to curves along its middle, and measure them'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "centreline" -d 'Thin each label to curves along its middle, and measure them'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "skeleton" -d 'Find the morphological skeleton; most people want centerline'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "stats" -d 'Report the size, place and compactness of each label'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "compare" -d 'Score a prediction: Dice, IoU and surface distances'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "match" -d 'Score instances: pair them by IoU, and count hits and misses'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "contacts" -d 'Report which labels touch, and over what area'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "probe" -d 'Print the values of some voxels, one on each line'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "boundary" -d 'Write the exact boundary as polygons, a mesh, or its elements'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "chaincode" -d 'Write the chain code of every boundary curve of a 2-D mask'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "mpp" -d 'Write the minimum-perimeter polygon of every boundary curve'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "boxes" -d 'Split a segmentation into disjoint boxes'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "render" -d 'Draw the labels, over their scan or as solids'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "transform" -d 'Move the content, or change the grid under it'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "crop" -d 'Shrink the grid to the content, keeping its place in the world'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "resample" -d 'Put a segmentation on another grid'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "shape" -d 'Make a box, ball, cylinder or cone'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "poly" -d 'Work on exact polyhedra: unions of convex cells'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "completions" -d 'Print the completion script for a shell'
complete -c vlist -n "__fish_vlist_needs_command" -f -a "man" -d 'Print a man page, or write them all to a folder'
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand encode" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l stack -d 'Read the inputs, or the files of a folder, as the slices of one more axis'
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l ignore-geometry -d 'Stack voxels of equal index, even if shapes or world positions differ'
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l by-name -d 'Renumber the later slices, so that equal names have equal labels'
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l extreme -d 'Write the extreme vertices of the foreground as JSON, which reads back as a mask'
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand encode" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand encode" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand encode" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand decode" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand decode" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand decode" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand decode" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand convert" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand convert" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand convert" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand convert" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand info" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand info" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand info" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand info" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand info" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand info" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand info" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand info" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand info" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand info" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand info" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand info" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand info" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand info" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand info" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand info" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand info" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand info" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand info" -l to -d 'Write this format, whatever the extension' -r -f -a "json\t''
csv\t''
table\t''"
complete -c vlist -n "__fish_vlist_using_subcommand info" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand info" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand info" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand info" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand info" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand info" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand info" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand info" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand info" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand info" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand info" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand info" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand union" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand union" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand union" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand union" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand union" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand union" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand union" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand union" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand union" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand union" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand union" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand union" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand union" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand union" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand union" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand union" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand union" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand union" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand union" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand union" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand union" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand union" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand union" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand union" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand union" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand union" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand union" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand union" -l enumerate -d 'Give the foreground of input N the label N, and its file\'s name'
complete -c vlist -n "__fish_vlist_using_subcommand union" -l layers -d 'Keep inputs that overlap whole, on layers, as DICOM and .seg.nrrd can hold them'
complete -c vlist -n "__fish_vlist_using_subcommand union" -l ignore-geometry -d 'Take voxels by index, even if the grids differ'
complete -c vlist -n "__fish_vlist_using_subcommand union" -l by-name -d 'Pair labels by their names, not their numbers'
complete -c vlist -n "__fish_vlist_using_subcommand union" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand union" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand union" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand union" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand union" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand union" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand union" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand union" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand union" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l ignore-geometry -d 'Take voxels by index, even if the grids differ'
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l by-name -d 'Pair labels by their names, not their numbers'
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand intersect" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand diff" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l ignore-geometry -d 'Take voxels by index, even if the grids differ'
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l by-name -d 'Pair labels by their names, not their numbers'
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand diff" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand diff" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand diff" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand xor" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l ignore-geometry -d 'Take voxels by index, even if the grids differ'
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l by-name -d 'Pair labels by their names, not their numbers'
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand xor" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand xor" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand xor" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand add" -l weights -d 'A whole number for each input [default: 1 for each]' -r
complete -c vlist -n "__fish_vlist_using_subcommand add" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand add" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand add" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand add" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand add" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand add" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand add" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand add" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand add" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand add" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand add" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand add" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand add" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand add" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand add" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand add" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand add" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand add" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand add" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand add" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand add" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand add" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand add" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand add" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand add" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand add" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand add" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand add" -l ignore-geometry -d 'Take voxels by index, even if the grids differ'
complete -c vlist -n "__fish_vlist_using_subcommand add" -l by-name -d 'Pair labels by their names, not their numbers'
complete -c vlist -n "__fish_vlist_using_subcommand add" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand add" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand add" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand add" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand add" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand add" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand add" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand add" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand add" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l tie -d 'Give this label to the voxels where values tie [default: the earliest input\'s among them]' -r
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand vote" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l staple -d 'Weigh each input by how reliable it proves for each label, as ITK\'s multi-label STAPLE does'
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l ignore-geometry -d 'Take voxels by index, even if the grids differ'
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l by-name -d 'Pair labels by their names, not their numbers'
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand vote" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand vote" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand vote" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand components" -l connectivity -d 'Which voxels join: face, full, or a number of neighbours (4 or 8; 6, 18 or 26) [default: face]' -r
complete -c vlist -n "__fish_vlist_using_subcommand components" -l grid -d 'How the pixels of a picture are arranged [default: square]' -r -f -a "square\t''
triangular\t'Odd rows lie half a pixel to the right, so each pixel has six neighbours'"
complete -c vlist -n "__fish_vlist_using_subcommand components" -l min-size -d 'Keep what is at least this large: in voxels, or such as 50mm3, 2ml or 30um2' -r
complete -c vlist -n "__fish_vlist_using_subcommand components" -l max-size -d 'Keep what is at most this large' -r
complete -c vlist -n "__fish_vlist_using_subcommand components" -l touching -d 'Keep what meets a label of this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand components" -l share -d 'Keep only what has this share of its voxels there, from 0 to 1' -r
complete -c vlist -n "__fish_vlist_using_subcommand components" -l where -d 'Keep what passes a test of a measure, such as \'diameter<20\'' -r
complete -c vlist -n "__fish_vlist_using_subcommand components" -l largest -d 'Then keep only the K largest; on a tie, the earlier' -r
complete -c vlist -n "__fish_vlist_using_subcommand components" -l table -d 'Also write each region\'s label, size, bounds and centroid, as .json or .csv' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand components" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand components" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand components" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand components" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand components" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand components" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand components" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand components" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand components" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand components" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand components" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand components" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand components" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand components" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand components" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand components" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand components" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand components" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand components" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand components" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand components" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand components" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand components" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand components" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand components" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand components" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand components" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand components" -l off-border -d 'Keep what does not reach the edge of the grid'
complete -c vlist -n "__fish_vlist_using_subcommand components" -l per-label -d 'Count the K largest within each label'
complete -c vlist -n "__fish_vlist_using_subcommand components" -l keep-labels -d 'Give the regions their old labels instead of numbers'
complete -c vlist -n "__fish_vlist_using_subcommand components" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand components" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand components" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand components" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand components" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand components" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand components" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand components" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand components" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand select" -l min-size -d 'Keep what is at least this large: in voxels, or such as 50mm3, 2ml or 30um2' -r
complete -c vlist -n "__fish_vlist_using_subcommand select" -l max-size -d 'Keep what is at most this large' -r
complete -c vlist -n "__fish_vlist_using_subcommand select" -l touching -d 'Keep what meets a label of this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand select" -l share -d 'Keep only what has this share of its voxels there, from 0 to 1' -r
complete -c vlist -n "__fish_vlist_using_subcommand select" -l where -d 'Keep what passes a test of a measure, such as \'diameter<20\'' -r
complete -c vlist -n "__fish_vlist_using_subcommand select" -l largest -d 'Then keep only the K largest; on a tie, the earlier' -r
complete -c vlist -n "__fish_vlist_using_subcommand select" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand select" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand select" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand select" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand select" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand select" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand select" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand select" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand select" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand select" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand select" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand select" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand select" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand select" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand select" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand select" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand select" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand select" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand select" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand select" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand select" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand select" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand select" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand select" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand select" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand select" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand select" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand select" -l off-border -d 'Keep what does not reach the edge of the grid'
complete -c vlist -n "__fish_vlist_using_subcommand select" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand select" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand select" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand select" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand select" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand select" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand select" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand select" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand select" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l min-size -d 'Merge the regions that are smaller: in voxels, or such as 50mm3 or 1000m2' -r
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand sieve" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand split" -l depth -d 'Cut only where both sides are this much thicker than their neck [default: half the least spacing]' -r
complete -c vlist -n "__fish_vlist_using_subcommand split" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand split" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand split" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand split" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand split" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand split" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand split" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand split" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand split" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand split" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand split" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand split" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand split" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand split" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand split" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand split" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand split" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand split" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand split" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand split" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand split" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand split" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand split" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand split" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand split" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand split" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand split" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand split" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand split" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand split" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand split" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand split" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand split" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand split" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand split" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand split" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l along -d 'The axis of the slices [default: the last that is no channel or layer]' -r
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l iou -d 'The least IoU of two instances that are joined' -r
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand stitch" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l max-size -d 'Fill only holes that are at most this large: in voxels, or such as 50mm3' -r
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand fill" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand fill" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand fill" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand fill" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l map -d 'Old labels and their new ones, such as 1=5,10-19=2,cyst=liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l map-file -d 'The same from a table of two columns, old and new' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l compact -d 'Number the labels 1, 2, .. in rising order'
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand relabel" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l radius -d 'In voxels (2), for each axis (3,3,1), or in mm, um, nm or m (2.5mm, or 3,3,0mm)' -r
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l element -d 'The shape of the neighbourhood [default: box, but ball for a radius in the world]' -r -f -a "box\t''
diamond\t''
ball\t''"
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand dilate" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l radius -d 'In voxels (2), for each axis (3,3,1), or in mm, um, nm or m (2.5mm, or 3,3,0mm)' -r
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l element -d 'The shape of the neighbourhood [default: box, but ball for a radius in the world]' -r -f -a "box\t''
diamond\t''
ball\t''"
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand erode" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand erode" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand erode" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand erode" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand open" -l radius -d 'In voxels (2), for each axis (3,3,1), or in mm, um, nm or m (2.5mm, or 3,3,0mm)' -r
complete -c vlist -n "__fish_vlist_using_subcommand open" -l element -d 'The shape of the neighbourhood [default: box, but ball for a radius in the world]' -r -f -a "box\t''
diamond\t''
ball\t''"
complete -c vlist -n "__fish_vlist_using_subcommand open" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand open" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand open" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand open" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand open" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand open" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand open" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand open" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand open" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand open" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand open" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand open" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand open" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand open" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand open" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand open" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand open" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand open" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand open" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand open" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand open" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand open" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand open" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand open" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand open" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand open" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand open" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand open" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand open" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand open" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand open" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand open" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand open" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand open" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand open" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand open" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand close" -l radius -d 'In voxels (2), for each axis (3,3,1), or in mm, um, nm or m (2.5mm, or 3,3,0mm)' -r
complete -c vlist -n "__fish_vlist_using_subcommand close" -l element -d 'The shape of the neighbourhood [default: box, but ball for a radius in the world]' -r -f -a "box\t''
diamond\t''
ball\t''"
complete -c vlist -n "__fish_vlist_using_subcommand close" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand close" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand close" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand close" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand close" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand close" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand close" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand close" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand close" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand close" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand close" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand close" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand close" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand close" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand close" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand close" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand close" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand close" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand close" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand close" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand close" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand close" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand close" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand close" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand close" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand close" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand close" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand close" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand close" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand close" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand close" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand close" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand close" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand close" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand close" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand close" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l radius -d 'In voxels (2), for each axis (3,3,1), or in mm, um, nm or m (2.5mm, or 3,3,0mm)' -r
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l element -d 'The shape of the neighbourhood [default: box, but ball for a radius in the world]' -r -f -a "box\t''
diamond\t''
ball\t''"
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand smooth" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l rounds -d 'Stop after so many rounds, each of one voxel [default: once no label can go on]' -r
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l connectivity -d 'Which voxels are neighbours: face, full, or a number (4 or 8; 6, 18 or 26) [default: face]' -r
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand grow" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l ignore-geometry -d 'Take voxels by index, even if the grids differ'
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l by-name -d 'Pair labels by their names, not their numbers'
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand grow" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand grow" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand grow" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l prune -d 'Remove the side branches that are shorter: in voxels, or such as 4mm' -r
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l table -d 'Also write each branch\'s length, radius and ends, as .json or .csv' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand centerline" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l prune -d 'Remove the side branches that are shorter: in voxels, or such as 4mm' -r
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l table -d 'Also write each branch\'s length, radius and ends, as .json or .csv' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand centreline" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand skeleton" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l intensity -d 'Add the mean, sd, min, max and sum of this image\'s values in each label' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l connectivity -d 'Which voxels join, for the Euler number: face or full [default: face]' -r
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand stats" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l to -d 'Write this format, whatever the extension' -r -f -a "json\t''
csv\t''
table\t''"
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l morphometry -d 'Add each label\'s form: true surface, solidity, axes, diameter and more'
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand stats" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand stats" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand stats" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l convention -d 'Measure them as this tool does [default: deepmind]' -r -f -a "deepmind\t''
medpy\t''
monai\t''"
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l tolerance -d 'In nsd, surfaces this near agree [default: 1]' -r
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l penalty -d 'The distance to give a label that one side lacks' -r
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l union -d 'Also score some labels as one, such as whole=1-3' -r
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l lesion-gap -d 'Parts of A that meet after N dilations are one lesion [default: 0]' -r
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l lesion-min -d 'Leave out the lesions of at most this size, such as 50mm3 [default: 0]' -r
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l summary -d 'Also write the means over all cases' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l over -d 'For -o FILE.html, the scan beneath each case' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l ignore -d 'Leave out the voxels where A has these labels' -r
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand compare" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l to -d 'Write this format, whatever the extension' -r -f -a "json\t''
csv\t''
table\t''
html\t''"
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l check -d 'End with status 1 if the segmentations differ'
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l distances -d 'Add surface distances: hd, hd95, assd, masd and nsd'
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l lesions -d 'Also score lesion by lesion, as BraTS 2023 does'
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l ignore-geometry -d 'Take voxels by index, even if the grids differ'
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l by-name -d 'Pair labels by their names, not their numbers'
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand compare" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand compare" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand compare" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand match" -l iou -d 'The least IoU of a pair; each of a list gets its own scores' -r
complete -c vlist -n "__fish_vlist_using_subcommand match" -l table -d 'Also write the pairs at the first threshold, and what is unpaired, as .json or .csv' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand match" -l ignore -d 'Leave out the voxels where A has these labels' -r
complete -c vlist -n "__fish_vlist_using_subcommand match" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand match" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand match" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand match" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand match" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand match" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand match" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand match" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand match" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand match" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand match" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand match" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand match" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand match" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand match" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand match" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand match" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand match" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand match" -l to -d 'Write this format, whatever the extension' -r -f -a "json\t''
csv\t''
table\t''"
complete -c vlist -n "__fish_vlist_using_subcommand match" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand match" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand match" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand match" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand match" -l ignore-geometry -d 'Take voxels by index, even if the grids differ'
complete -c vlist -n "__fish_vlist_using_subcommand match" -l by-name -d 'Pair labels by their names, not their numbers'
complete -c vlist -n "__fish_vlist_using_subcommand match" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand match" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand match" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand match" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand match" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand match" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand match" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand match" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l to -d 'Write this format, whatever the extension' -r -f -a "json\t''
csv\t''
table\t''"
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand contacts" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l points -d 'Read the voxels from a table, one on each line' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand probe" -s o -l output -d 'Write to this file [default: standard output]' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand probe" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand probe" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand probe" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l connectivity -d 'Polygons: which pixels make one region: face, full, 4 or 8 [default: face]' -r
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l group -d 'Polygons: what makes one feature [default: region; object from COCO, LabelMe or YOLO to COCO or YOLO]' -r -f -a "region\t''
label\t''
object\t''"
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l class -d 'The class of the objects of an image that have no name [default: object]' -r
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l simplify -d 'Polygons: drop corners, moving no outline more than T pixels (try 1); neighbours still meet' -r
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l smooth -d 'Meshes: round the surface for N rounds (try 20), keeping its volume' -r
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l space -d 'Voxel corners, the world, or the map [default: ras for the mesh of an oriented scan, else index]' -r -f -a "index\t''
ras\t''
lps\t''
map\t''"
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l to -d 'Write this format, whatever the extension' -r -f -a "geojson\t''
svg\t''
coco\t''
yolo\t''
stl\t''
obj\t''
ply\t''
json\t''"
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand boundary" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l directions -d '4 runs along pixel edges, 8 through border pixels, 6 on the triangular grid [default: 4]' -r -f -a "4\t''
6\t''
8\t''"
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l grid -d 'How the pixels are arranged [default: square]' -r -f -a "square\t''
triangular\t'Odd rows lie half a pixel to the right, so each pixel has six neighbours'"
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l connectivity -d 'Whether pixels that touch at a corner are joined: face, full, 4 or 8 [default: face]' -r
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l to -d 'Write this format, whatever the extension' -r -f -a "json\t''
svg\t''"
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l resample -d 'Average each sample of an odd row with the next before --threshold'
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand chaincode" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l margin -d 'Keep this far from the pixel centres, from 0 to 0.5 pixels [default: 0; for geojson, coco and yolo 0.25]' -r
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l space -d 'Coordinates of GeoJSON: pixel corners, the world, or the map [default: index]' -r -f -a "index\t''
ras\t''
lps\t''
map\t''"
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l group -d 'Polygons: what makes one feature [default: region; object from COCO, LabelMe or YOLO to COCO or YOLO]' -r -f -a "region\t''
label\t''
object\t''"
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l class -d 'The class of the objects of an image that have no name [default: object]' -r
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l grid -d 'How the pixels are arranged [default: square]' -r -f -a "square\t''
triangular\t'Odd rows lie half a pixel to the right, so each pixel has six neighbours'"
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l connectivity -d 'Whether pixels that touch at a corner are joined: face, full, 4 or 8 [default: face]' -r
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l to -d 'Write this format, whatever the extension' -r -f -a "geojson\t''
svg\t''
coco\t''
yolo\t''
json\t''"
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l equilateral -d 'Set the rows of --grid triangular √3/2 apart, as on a true hexagonal grid (json only)'
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l resample -d 'Average each sample of an odd row with the next before --threshold'
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand mpp" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l to -d 'Write this format, whatever the extension' -r -f -a "json\t''"
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l tree -d 'Give the leaves of the region quadtree or octree: cubes of side 2^k at multiples of 2^k'
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand boxes" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand render" -l over -d 'Draw the outlines over this scan or picture' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand render" -l slices -d 'Show N slices along z instead, spread over the labels' -r
complete -c vlist -n "__fish_vlist_using_subcommand render" -l window -d 'The scan\'s values that are black and white, such as -160,240' -r
complete -c vlist -n "__fish_vlist_using_subcommand render" -l opacity -d 'Also fill the labels, from 0 to 1 [default: 0]' -r
complete -c vlist -n "__fish_vlist_using_subcommand render" -l style -d 'How a volume is drawn [default: shaded]' -r -f -a "shaded\t''
wireframe\t''
hidden-line\t''"
complete -c vlist -n "__fish_vlist_using_subcommand render" -l view -d 'Where a volume is seen from: azimuth and elevation [default: 35,20]' -r
complete -c vlist -n "__fish_vlist_using_subcommand render" -l size -d 'The picture\'s size in pixels [default: 800,600 for a volume]' -r
complete -c vlist -n "__fish_vlist_using_subcommand render" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand render" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand render" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand render" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand render" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand render" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand render" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand render" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand render" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand render" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand render" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand render" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand render" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand render" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand render" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand render" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand render" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand render" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand render" -l to -d 'Write this format, whatever the extension' -r -f -a "png\t''"
complete -c vlist -n "__fish_vlist_using_subcommand render" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand render" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand render" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand render" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand render" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand render" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand render" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand render" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand render" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand render" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand render" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand render" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l translate -d 'Shift the content by whole voxels' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l flip -d 'Mirror the content within the grid' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l rotate -d 'Turn the content about the grid\'s centre; a positive angle takes x toward y' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l about -d 'Turn about this axis: x takes y toward z, and y takes z toward x [default: z]' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l matrix -d 'Map the content by n rows of n+1 numbers, from old coordinates to new' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l scale -d 'Make the grid so many times finer' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l permute -d 'List the grid\'s old axes in their new order, such as y,x,z' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l orient -d 'Swap and reverse the grid\'s axes until they point this way, such as RAS' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand transform" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand transform" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand transform" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand transform" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l margin -d 'Leave so many voxels around the content' -r
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand crop" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand crop" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand crop" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand crop" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l onto -d 'Take the grid of this file, of which only the header is read' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l spacing -d 'Take this spacing, or one for each axis, from the same first corner' -r
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l method -d 'How a new voxel gets its label [default: nearest]' -r -f -a "nearest\t''
linear\t''
mode\t''"
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand resample" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand resample" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand resample" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand resample" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and not __fish_seen_subcommand_from box ball cylinder cone" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and not __fish_seen_subcommand_from box ball cylinder cone" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and not __fish_seen_subcommand_from box ball cylinder cone" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and not __fish_seen_subcommand_from box ball cylinder cone" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and not __fish_seen_subcommand_from box ball cylinder cone" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and not __fish_seen_subcommand_from box ball cylinder cone" -f -a "box" -d 'A box between two corners'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and not __fish_seen_subcommand_from box ball cylinder cone" -f -a "ball" -d 'A ball, or an ellipsoid'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and not __fish_seen_subcommand_from box ball cylinder cone" -f -a "cylinder" -d 'A cylinder with flat ends'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and not __fish_seen_subcommand_from box ball cylinder cone" -f -a "cone" -d 'A cone, with its tip at --to-point'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from box" -l min -d 'The first corner' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from box" -l max -d 'The opposite corner' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from box" -l value -d 'The label of the voxels; a name is one of --like' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from box" -l budget -d 'Sample more coarsely, until there are at most N vertices' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from box" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from box" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from box" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from box" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from box" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from box" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from box" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from box" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from box" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from box" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from box" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from box" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from box" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from box" -l world -d 'Take positions and radii in millimetres of the RAS world of --like, not in voxels'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from box" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from box" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from box" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from box" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from box" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from ball" -l center -d 'Its centre' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from ball" -l radius -d 'One radius, or one for each axis' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from ball" -l value -d 'The label of the voxels; a name is one of --like' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from ball" -l budget -d 'Sample more coarsely, until there are at most N vertices' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from ball" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from ball" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from ball" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from ball" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from ball" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from ball" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from ball" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from ball" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from ball" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from ball" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from ball" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from ball" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from ball" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from ball" -l world -d 'Take positions and radii in millimetres of the RAS world of --like, not in voxels'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from ball" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from ball" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from ball" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from ball" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from ball" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cylinder" -l from -d 'The centre of one end' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cylinder" -l to-point -d 'The centre of the other' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cylinder" -l radius -d 'The radius at --from' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cylinder" -l value -d 'The label of the voxels; a name is one of --like' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cylinder" -l budget -d 'Sample more coarsely, until there are at most N vertices' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cylinder" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cylinder" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cylinder" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cylinder" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cylinder" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cylinder" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cylinder" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cylinder" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cylinder" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cylinder" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cylinder" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cylinder" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cylinder" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cylinder" -l world -d 'Take positions and radii in millimetres of the RAS world of --like, not in voxels'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cylinder" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cylinder" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cylinder" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cylinder" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cylinder" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cone" -l from -d 'The centre of one end' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cone" -l to-point -d 'The centre of the other' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cone" -l radius -d 'The radius at --from' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cone" -l value -d 'The label of the voxels; a name is one of --like' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cone" -l budget -d 'Sample more coarsely, until there are at most N vertices' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cone" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cone" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cone" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cone" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cone" -l to -d 'Write this format, whatever the extension' -r -f -a "vl\t''
json\t''
png\t''
pgm\t''
pbm\t''
nii\t''
nii.gz\t''
tif\t''
ome.tif\t''
npy\t''
nrrd\t''
mgh\t''
mgz\t''
mha\t''
zarr\t''
zarr2\t''
seg\t''
rtstruct\t''"
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cone" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cone" -l dtype -d 'Store samples of this type [default: the source\'s, or the narrowest that fits]' -r -f -a "u8\t''
u16\t''
u32\t''
i8\t''
i16\t''
i32\t''
i64\t''"
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cone" -l codec -d 'Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]' -r -f -a "plain\t''
packed\t''"
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cone" -l series -d 'The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cone" -l simplify -d 'Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cone" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cone" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cone" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cone" -l world -d 'Take positions and radii in millimetres of the RAS world of --like, not in voxels'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cone" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cone" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cone" -l volume -d 'Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cone" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand shape; and __fish_seen_subcommand_from cone" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and not __fish_seen_subcommand_from union intersect diff complement locate search faces boundary from" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and not __fish_seen_subcommand_from union intersect diff complement locate search faces boundary from" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and not __fish_seen_subcommand_from union intersect diff complement locate search faces boundary from" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and not __fish_seen_subcommand_from union intersect diff complement locate search faces boundary from" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and not __fish_seen_subcommand_from union intersect diff complement locate search faces boundary from" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and not __fish_seen_subcommand_from union intersect diff complement locate search faces boundary from" -f -a "union" -d 'Everything in any of the chains'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and not __fish_seen_subcommand_from union intersect diff complement locate search faces boundary from" -f -a "intersect" -d 'What all the chains have in common'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and not __fish_seen_subcommand_from union intersect diff complement locate search faces boundary from" -f -a "diff" -d 'The first chain, less the others'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and not __fish_seen_subcommand_from union intersect diff complement locate search faces boundary from" -f -a "complement" -d 'Everything outside a chain'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and not __fish_seen_subcommand_from union intersect diff complement locate search faces boundary from" -f -a "locate" -d 'Print 1 or 0 for each point, by whether the chain holds it'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and not __fish_seen_subcommand_from union intersect diff complement locate search faces boundary from" -f -a "search" -d 'Keep the cells whose interior meets a box'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and not __fish_seen_subcommand_from union intersect diff complement locate search faces boundary from" -f -a "faces" -d 'Report the half-spaces that bound each cell'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and not __fish_seen_subcommand_from union intersect diff complement locate search faces boundary from" -f -a "boundary" -d 'Report the boundary of the union of the cells, without the walls between them'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and not __fish_seen_subcommand_from union intersect diff complement locate search faces boundary from" -f -a "from" -d 'Make a chain of a mask\'s foreground, or of GeoJSON polygons'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from union" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from union" -l to -d 'Write this format, whatever the extension' -r -f -a "json\t''"
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from union" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from union" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from union" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from union" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from union" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from union" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from union" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from intersect" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from intersect" -l to -d 'Write this format, whatever the extension' -r -f -a "json\t''"
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from intersect" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from intersect" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from intersect" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from intersect" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from intersect" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from intersect" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from intersect" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from diff" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from diff" -l to -d 'Write this format, whatever the extension' -r -f -a "json\t''"
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from diff" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from diff" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from diff" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from diff" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from diff" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from diff" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from diff" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from complement" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from complement" -l to -d 'Write this format, whatever the extension' -r -f -a "json\t''"
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from complement" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from complement" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from complement" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from complement" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from complement" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from complement" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from complement" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from locate" -s o -l output -d 'Write to this file [default: standard output]' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from locate" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from locate" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from locate" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from locate" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from locate" -s h -l help -d 'Print help'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from search" -l min -d 'The box\'s first corner' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from search" -l max -d 'The opposite corner' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from search" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from search" -l to -d 'Write this format, whatever the extension' -r -f -a "json\t''"
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from search" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from search" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from search" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from search" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from search" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from search" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from search" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from faces" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from faces" -l to -d 'Write this format, whatever the extension' -r -f -a "json\t''"
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from faces" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from faces" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from faces" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from faces" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from faces" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from faces" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from faces" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from boundary" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from boundary" -l to -d 'Write this format, whatever the extension' -r -f -a "json\t''"
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from boundary" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from boundary" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from boundary" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from boundary" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from boundary" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from boundary" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from boundary" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -s o -l output -d 'Write this file; its extension names the format' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l to -d 'Write this format, whatever the extension' -r -f -a "json\t''"
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l columns -d 'Keep only these columns, such as name,ml' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l level -d 'Read this level of an OME-Zarr pyramid; 0 is the finest' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l channel -d 'Read one stored channel: red, green, blue, alpha, index or id' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l threshold -d 'Read a mask: 1 where the value is at least T' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l names -d 'Give the labels the names and colours in this file' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l like -d 'Give the grid of this file to a segmentation that has none' -r -F
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l series-number -d 'Take this series of a DICOM folder that has several' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l shape -d 'Give a grid of this shape to a segmentation that has none' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l region -d 'Keep only this box, in place; a bound may be left out' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l slice -d 'Take one slice, such as z=40 or channel=0: one dimension fewer' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l each -d 'Work on each slice along this axis by itself, such as z or time' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l label -d 'Keep only these labels, such as 1,10-19,liver' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l without -d 'Drop these labels, such as 255 or nodata' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l overlap -d 'Which of overlapping objects or layers wins, or whether they go on layers' -r -f -a "first\t''
last\t''
smallest\t''
layers\t''"
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l label-from -d 'What gives an annotation its label: class, object, or a GeoJSON property' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l image -d 'Read this image of a COCO file, by file name or id; {image} in -o reads them all' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l min-score -d 'Drop the objects whose score is below S; those with no score stay' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l coordinates -d 'What GeoJSON\'s positions are [default: map, if it has a crs or then meets the GeoTIFF]' -r -f -a "map\t''
index\t''"
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l empty -d 'Also take the segments that have a name and no voxel'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l round -d 'Take the nearest whole number, however far it is'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l clip -d 'Drop voxels outside the grid, of the inputs and of the result'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l binary -d 'Make every label 1'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l invert -d 'Within the grid, make background 1 and every label 0'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -l nuclei -d 'Of QuPath\'s cells, read the nuclei alone'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand poly; and __fish_seen_subcommand_from from" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c vlist -n "__fish_vlist_using_subcommand completions" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand completions" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand completions" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand completions" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand completions" -s h -l help -d 'Print help'
complete -c vlist -n "__fish_vlist_using_subcommand man" -l all -d 'Write every page into this folder instead' -r -f -a "(__fish_complete_directories)"
complete -c vlist -n "__fish_vlist_using_subcommand man" -l threads -d 'Threads for each stage of the work; no result depends on it [default: all cores]' -r
complete -c vlist -n "__fish_vlist_using_subcommand man" -l max-cells -d 'Refuse to read or write an image of more voxels [default: 2^36]' -r
complete -c vlist -n "__fish_vlist_using_subcommand man" -l max-vertices -d 'Refuse to hold more corners of shapes in memory [default: 2^28]' -r
complete -c vlist -n "__fish_vlist_using_subcommand man" -s q -l quiet -d 'Show no progress and no warnings'
complete -c vlist -n "__fish_vlist_using_subcommand man" -s h -l help -d 'Print help'
