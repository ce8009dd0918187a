from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    operations = [
        migrations.CreateModel(
            name="Product",
            fields=[
                ("id", models.BigAutoField(primary_key=True)),
                ("name", models.CharField(max_length=40)),
                ("category", models.CharField(max_length=40)),
                ("price", models.PositiveIntegerField()),
                ("available", models.BooleanField(default=True)),
            ],
            options={"db_table": "products", "ordering": ["id"]},
        ),
    ]
