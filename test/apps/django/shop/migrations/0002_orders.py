from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("shop", "0001_initial")]

    operations = [
        migrations.CreateModel(
            name="Order",
            fields=[
                ("id", models.BigAutoField(primary_key=True)),
                ("customer", models.CharField(max_length=40)),
            ],
            options={"db_table": "orders"},
        ),
        migrations.CreateModel(
            name="Line",
            fields=[
                ("id", models.BigAutoField(primary_key=True)),
                ("order", models.ForeignKey("Order", models.CASCADE)),
                ("product", models.CharField(max_length=40)),
                ("qty", models.PositiveIntegerField()),
                ("rush", models.BooleanField(default=False)),
                ("position", models.IntegerField()),
            ],
            options={"db_table": "lines"},
        ),
    ]
