// SPDX-License-Identifier: GPL-2.0-only
/* Records the lines as a value change dump, for sigrok or a waveform viewer. */

#include <linux/bitfield.h>
#include <linux/fs.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/vmalloc.h>

#include "sim.h"

#define VCD_MAX_EDGES	65536
#define VCD_MAX_GAP_NS	100000
/* Quiet time at both ends: a decoder misses an edge on the first or last sample. */
#define VCD_MARGIN_NS	1000

#define EDGE_LEVEL	BIT_ULL(0)
#define EDGE_LINE	GENMASK_ULL(7, 1)
#define EDGE_STAMP	GENMASK_ULL(63, 8)

static char sim_vcd_id(unsigned int line)
{
	return 'A' + line;
}

/* Each net has its own clock. Merging them may stretch a gap, but never shrinks a short one. */
void sim_vcd_record(struct sim_line *line)
{
	struct sim_vcd *vcd = &line->sim->vcd;
	struct sim_net *net = line->net;

	if (!line->rise_ns || vcd->count == VCD_MAX_EDGES)
		return;

	net->vcd_stamp += min_t(s64, net->now - net->vcd_at, VCD_MAX_GAP_NS);
	net->vcd_stamp = max(net->vcd_stamp, vcd->stamp);
	net->vcd_at = net->now;
	vcd->stamp = net->vcd_stamp;

	vcd->edges[vcd->count++] = FIELD_PREP(EDGE_STAMP, vcd->stamp) |
				   FIELD_PREP(EDGE_LINE, line - line->sim->lines) |
				   FIELD_PREP(EDGE_LEVEL, line->level);
}

static void sim_vcd_show_header(struct sim *sim, struct seq_file *s)
{
	unsigned int i;

	seq_puts(s, "$timescale 1 ns $end\n$scope module pins $end\n");
	for (i = 0; i < SIM_LINES; i++)
		if (sim->lines[i].rise_ns)
			seq_printf(s, "$var wire 1 %c line%u $end\n", sim_vcd_id(i), i);
	seq_puts(s, "$upscope $end\n$enddefinitions $end\n#0\n");

	for (i = 0; i < SIM_LINES; i++)
		if (sim->vcd.edges && sim->lines[i].rise_ns)
			seq_printf(s, "%u%c\n", sim->vcd.first_levels >> i & 1, sim_vcd_id(i));
}

static void sim_vcd_show_edge(struct sim_vcd *vcd, unsigned int i, struct seq_file *s)
{
	u64 edge = vcd->edges[i], stamp = FIELD_GET(EDGE_STAMP, edge);

	if (!i || stamp != FIELD_GET(EDGE_STAMP, vcd->edges[i - 1]))
		seq_printf(s, "#%llu\n", stamp);
	seq_printf(s, "%d%c\n", !!(edge & EDGE_LEVEL), sim_vcd_id(FIELD_GET(EDGE_LINE, edge)));
}

static void sim_vcd_show_end(struct sim_vcd *vcd, struct seq_file *s)
{
	if (vcd->count == VCD_MAX_EDGES)
		seq_puts(s, "$comment buffer full $end\n");
	seq_printf(s, "#%llu\n", vcd->stamp + VCD_MARGIN_NS);
}

/* A reader sees the edges that existed when it opened the file. */
struct sim_vcd_reader {
	struct sim *sim;
	struct sim_vcd snapshot;
};

/* Position 0 is the header; the edges and the end follow. */
static void *sim_vcd_start(struct seq_file *s, loff_t *pos)
{
	struct sim_vcd_reader *reader = s->private;

	return *pos <= reader->snapshot.count + 1 ? pos : NULL;
}

static void *sim_vcd_next(struct seq_file *s, void *v, loff_t *pos)
{
	++*pos;

	return sim_vcd_start(s, pos);
}

static void sim_vcd_stop(struct seq_file *s, void *v)
{
}

static int sim_vcd_show(struct seq_file *s, void *v)
{
	struct sim_vcd_reader *reader = s->private;
	loff_t pos = *(loff_t *)v;

	spin_lock_irq(&reader->sim->lock);
	if (!pos)
		sim_vcd_show_header(reader->sim, s);
	else if (pos <= reader->snapshot.count)
		sim_vcd_show_edge(&reader->snapshot, pos - 1, s);
	else
		sim_vcd_show_end(&reader->snapshot, s);
	spin_unlock_irq(&reader->sim->lock);

	return 0;
}

static const struct seq_operations sim_vcd_seq_ops = {
	.start = sim_vcd_start,
	.next = sim_vcd_next,
	.stop = sim_vcd_stop,
	.show = sim_vcd_show,
};

static int sim_vcd_open(struct inode *inode, struct file *filp)
{
	struct sim *sim = inode->i_private;
	struct sim_vcd_reader *reader;

	reader = __seq_open_private(filp, &sim_vcd_seq_ops, sizeof(*reader));
	if (!reader)
		return -ENOMEM;

	spin_lock_irq(&sim->lock);
	sim_catch_up(sim);
	reader->sim = sim;
	reader->snapshot = sim->vcd;
	spin_unlock_irq(&sim->lock);

	return 0;
}

static void sim_vcd_restart(struct sim *sim)
{
	struct sim_vcd *vcd = &sim->vcd;
	unsigned int i;

	vcd->count = 0;
	vcd->stamp = VCD_MARGIN_NS;
	vcd->first_levels = 0;

	for (i = 0; i < SIM_LINES; i++) {
		vcd->first_levels |= (u32)sim->lines[i].level << i;
		sim->nets[i].vcd_at = sim->nets[i].now;
		sim->nets[i].vcd_stamp = 0;
	}
}

static ssize_t sim_vcd_write(struct file *filp, const char __user *buf, size_t len, loff_t *pos)
{
	struct sim *sim = file_inode(filp)->i_private;
	u64 *edges = NULL;

	if (!READ_ONCE(sim->vcd.edges)) {
		edges = vmalloc(VCD_MAX_EDGES * sizeof(*edges));
		if (!edges)
			return -ENOMEM;
	}

	spin_lock_irq(&sim->lock);
	sim_catch_up(sim);
	if (!sim->vcd.edges)
		swap(sim->vcd.edges, edges);
	sim_vcd_restart(sim);
	spin_unlock_irq(&sim->lock);
	vfree(edges);

	return len;
}

const struct file_operations sim_vcd_fops = {
	.owner = THIS_MODULE,
	.open = sim_vcd_open,
	.read = seq_read,
	.write = sim_vcd_write,
	.llseek = seq_lseek,
	.release = seq_release_private,
};

void sim_vcd_free(void *data)
{
	struct sim *sim = data;

	vfree(sim->vcd.edges);
}
